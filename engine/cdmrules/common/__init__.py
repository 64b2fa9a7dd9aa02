"""What every layer shares: located problems, safe files, YAML and number formats."""
