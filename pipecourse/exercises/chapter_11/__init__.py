"""Exercises on pumps and turbines."""
