"""A flow chart as text, as Mermaid and DOT, and as a picture."""
