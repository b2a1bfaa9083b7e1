"""The course, one lesson to a file."""
