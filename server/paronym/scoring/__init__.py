"""Evidence from context and the error model, joined into one probability."""
