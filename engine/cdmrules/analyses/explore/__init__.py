"""What if: cases side by side, sensitivity and uncertainty."""
