"""Exercises on pipe networks."""
