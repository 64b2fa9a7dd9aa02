"""Doubts about a file's sheet, each of which the file settles, the case answers, or a question puts to the user."""
