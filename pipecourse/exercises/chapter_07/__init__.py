"""Exercises on the friction factor and the Moody chart."""
