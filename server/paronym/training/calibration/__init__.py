"""Fits the combiner on text that was left out of all other training."""
