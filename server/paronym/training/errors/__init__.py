"""Counts the error model from real edits, and makes such errors in good text."""
