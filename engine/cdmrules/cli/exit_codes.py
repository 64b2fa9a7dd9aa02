"""Exit codes besides those of a verdict."""

BAD_INPUT, INTERRUPTED = 2, 130
