"""Exercises on the energy equation."""
