"""One module for each kind of error: where in a passage it may have been made."""
