"""How a document is rendered."""
