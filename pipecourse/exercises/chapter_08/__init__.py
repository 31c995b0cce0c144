"""Exercises on the four pipe problems."""
