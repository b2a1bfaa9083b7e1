"""The reductions, each of which makes a new graph for an algorithm to run on."""
