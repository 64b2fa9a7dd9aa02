"""Values from a pack and a case: exactly, for a changed case, and through the back ends."""
