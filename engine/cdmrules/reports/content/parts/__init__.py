"""The parts that an outline puts into a document."""
