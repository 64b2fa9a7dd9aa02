# Labels that every check has in the JSON of `verify`, as null where its claim has none. Programs rely on them.
[year, potline]
