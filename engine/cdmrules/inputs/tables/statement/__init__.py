"""A file of cash flows is a financial statement: its own sums say which rows count, and with what sign."""
