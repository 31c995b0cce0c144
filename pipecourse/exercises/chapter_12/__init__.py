"""Exercises on pipes in series and in parallel."""
