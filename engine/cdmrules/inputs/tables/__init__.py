"""Named columns become typed rows under their labels."""
