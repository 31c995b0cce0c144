"""Exercises on flow meters and on the uncertainty of a measurement."""
