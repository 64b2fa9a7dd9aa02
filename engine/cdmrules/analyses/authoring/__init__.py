"""What a pack's author asks: does the pack do what its tests say."""
