format: 1
title: A log of single anode effects, in place of their yearly frequency and duration
version: "2"
source: AM00XX draft, footnote 7; IAI protocol of 2006, appendix C
library: part
imports:
  - pack: pfc

tables:
  anode_effect_log:
    title: Single anode effects, each with its date
    help: It supplies aef and aed for a year and potline whose row gives cells or cell_days, and leaves them empty.
    clause: Data and parameters monitored
    key: [year, potline]
    records: events
    period: loose
    steady: {events: {at_least: 0.1}}
    columns:
      year: {like: year}
      potline: {like: potline}
      duration: {title: Duration, unit: min, min: 0, max: 300, roll_up: sum, also: [aed, AE duration]}
      events: {title: Number of anode effects, help: Set from the log., type: integer, optional: true, roll_up: count}

fields:
  counted_cell_days:
    like: cell_days
    symbol: CD
    default_when: given(row.cells)
    default: row.cells * quantity(days_recorded(row), 'day')
  logged_aef:
    like: aef
    symbol: AEF
    default_when: given(anode_effect_log[year, potline]) or given(row.anode_effects)
    default: >-
      (row.anode_effects if given(row.anode_effects) else anode_effect_log[year, potline].events) / row.cell_days
  logged_aed:
    like: aed
    symbol: AED
    default_when: given(anode_effect_log[year, potline])
    default: >-
      anode_effect_log[year, potline].duration / anode_effect_log[year, potline].events
      if anode_effect_log[year, potline].events > 0 else 0
