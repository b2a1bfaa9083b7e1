"""Stretch statistics and experiments."""
