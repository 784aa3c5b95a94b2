"""Trains the gap model that `scoring.models.gap_model` runs."""
