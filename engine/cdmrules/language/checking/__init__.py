"""Names, dimensions, types, units and cycles are checked."""
