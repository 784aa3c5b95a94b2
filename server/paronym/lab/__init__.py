"""Statistics and quality of any word list."""
