"""File formats: each says which spans of a document are prose."""
