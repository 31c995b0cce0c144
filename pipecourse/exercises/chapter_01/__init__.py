"""Exercises on viscosity, flow regimes and the entrance region."""
