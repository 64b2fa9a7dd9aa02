format: 1
title: Units and document outlines that every pack starts from
version: "2"
source: cdmrules
library: shared

constants:
  kg_per_t: {title: Kilograms in a tonne, value: 1000, unit: kg/t, clause: Definition of the units}
  GJ_per_TJ: {title: Gigajoules in a terajoule, value: 1000, unit: GJ/TJ, clause: Definition of the units}

equations:
  days_shared:
    title: Days that two spans have in common, each from its first day up to its end
    clause: Calendar
    takes: {start: date, end: date, other_start: date, other_end: date}
    formula: max(0, days_between(max(start, other_start), min(end, other_end)))
  years_between:
    title: Years from one date to another, with a part of a year by its days
    clause: Calendar
    stand_in: default
    takes: {start: date, end: date}
    formula: >-
      calendar_year(end) - calendar_year(start)
      + days_between(add_years(start, calendar_year(end) - calendar_year(start)), end)
      / days_between(new_year(year_of(end)), new_year(year_of(end) + 1))
