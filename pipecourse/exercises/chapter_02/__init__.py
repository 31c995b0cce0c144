"""Exercises on shear stress, pressure drop and head loss."""
