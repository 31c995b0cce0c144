"""Exercises on Poiseuille flow."""
