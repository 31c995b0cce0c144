"""Homework: from a class list to a gradebook. See docs/instructors.md."""
