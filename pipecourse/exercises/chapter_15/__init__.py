"""Exercises on the design of a pipeline. Every price in them is made up."""
