"""Readings of a word, the choice between them, inflection and word structure."""
