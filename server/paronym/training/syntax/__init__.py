"""Dependency trees of the corpus, and what is counted in them."""
