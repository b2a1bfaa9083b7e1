"""Explorations as links and as files. docs/sharing.md describes both formats."""
