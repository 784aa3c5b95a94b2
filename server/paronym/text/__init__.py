"""Sentences, tokens and their normal spelling."""
