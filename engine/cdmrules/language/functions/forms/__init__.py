"""The type of each part of an entry, and the forms that several functions share."""
