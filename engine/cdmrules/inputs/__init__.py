"""From case files and tables to typed values that know where they came from."""
