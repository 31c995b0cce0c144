"""Exercises on turbulent velocity profiles."""
