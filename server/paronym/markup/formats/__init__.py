"""One module for each file format. Each gives a `Syntax`, and `registry` finds it by name."""
