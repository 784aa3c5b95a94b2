"""P(written | meant): how likely each error is before any context is seen."""
