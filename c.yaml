format: 1
methodology: grid-emission-factor
units: {file: t.csv, columns: {name: [Plant, Block], low_cost: Type}, values: {low_cost: {thermal: no}}}
