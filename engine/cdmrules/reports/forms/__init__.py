"""A case to fill in, generated from its pack."""
