"""What turns one graph into another before an algorithm runs."""
