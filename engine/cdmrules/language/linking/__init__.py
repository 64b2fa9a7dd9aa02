"""A pack and its imports become one set of definitions."""
