"""The Spanner page."""
