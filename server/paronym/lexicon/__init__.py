"""From a written word to what it might have been meant as."""
