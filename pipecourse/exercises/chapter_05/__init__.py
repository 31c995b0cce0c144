"""Exercises on dimensional analysis."""
