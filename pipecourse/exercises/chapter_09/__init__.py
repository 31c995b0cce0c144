"""Exercises on non-circular ducts."""
