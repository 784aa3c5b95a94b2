"""Trains the context model that `scoring.context_model` runs."""
