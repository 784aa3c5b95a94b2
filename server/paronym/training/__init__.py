"""Builds the compiled dictionaries. Never imported at run time."""
