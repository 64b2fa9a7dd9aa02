"""From a pack's YAML to a checked model and its graph."""
