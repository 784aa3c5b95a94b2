"""Settings files and project dictionaries."""
