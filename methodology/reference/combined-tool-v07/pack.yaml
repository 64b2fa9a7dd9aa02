# A pack of its own, so that only the reports of cases that choose this version call it unchecked.
format: 1
title: What version 07 of the combined tool does differently
version: "1"
source: CDM TOOL02 v07
checked_against_text: false
library: part

inputs:
  is_first: {title: The project is the first of its kind, clause: "TOOL02 v07, step 0", type: boolean}
  is_not_common: {title: "By a count of similar projects, it is not common practice", clause: "TOOL02 v07, step 4", type: boolean}

figures:
  passes_step_4:
    title: The project is the first of its kind, or is not common practice
    clause: TOOL02 v07, step 0; TOOL02 v07, step 4
    working: true
    formula: is_first or is_not_common
