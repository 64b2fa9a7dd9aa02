"""The operators and functions of the language, each with all of its readings."""
