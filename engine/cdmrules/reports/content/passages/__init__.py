"""What the author wrote in the case becomes blocks of a document."""
