"""Figures that carry an argument: their kinds, and how each is made from a run."""
