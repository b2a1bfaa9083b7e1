"""A run's events as chapters and narration, one tour to a file."""
