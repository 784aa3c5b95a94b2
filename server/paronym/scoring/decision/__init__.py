"""Step three: a probability for each candidate, its reason, and whether its fix is safe."""
