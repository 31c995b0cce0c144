"""A mixed review, in the style of the FE examination. Its order fixes its numbers."""
