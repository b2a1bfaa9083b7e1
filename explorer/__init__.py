"""Girth Explorer."""
