"""A figure as a document prints it: in the symbols of its source, and only as far as this case takes it."""
