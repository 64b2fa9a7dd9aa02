"""A pack as it is written: its folders, its files and the shape of their YAML."""
