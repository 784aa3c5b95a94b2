"""Trains the network that `scoring.models.detector` runs."""
