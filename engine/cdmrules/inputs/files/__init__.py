"""CSV files and workbooks become grids of typed cells."""
