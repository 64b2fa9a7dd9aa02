format: 1
title: Countries, their land borders and their standing under the UNFCCC
version: "1"
source: GeoNames (CC BY 4.0), and the UNFCCC's Annex I
library: shared

references:
  countries:
    title: Countries
    clause: UNFCCC, Annex I
    help: The years of Annex I membership after 1994 were not checked against the treaty's amendments.
    source: GeoNames (CC BY 4.0), and the UNFCCC's Annex I
    date: undated copy
    key: [code]
    file: countries.csv
    columns:
      code: {title: ISO 3166 code, type: text}
      name: {title: Name, type: text}
      also: {title: Other names, type: text, many: true}
      continent: {title: Continent, type: text}
      annex_i_since: {title: Year from which it is in Annex I, type: year}
      neighbours: {title: Countries that it borders by land, type: text, many: true}

equations:
  outside_annex_i:
    title: A country is outside Annex I in a year
    clause: UNFCCC, Annex I
    takes: {code: text, year: "1"}
    formula: not given(countries[code].annex_i_since) or year < countries[code].annex_i_since
