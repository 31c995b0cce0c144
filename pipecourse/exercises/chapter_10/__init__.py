"""Exercises on minor losses."""
