"""One document model, and its terminal, Markdown, Word, HTML and workbook forms."""
