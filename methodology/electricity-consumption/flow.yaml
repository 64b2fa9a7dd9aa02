flows:
  electricity_consumption:
    title: Emissions from electricity (TOOL05)
    steps:
      scenario:
        cases: supply_case
        asks:
          - Is it shown that only the grid's supply changes?
          - Is it shown that only the captive plant's supply changes?
          - Does the case declare a supply from both?
          - Does nothing come from the grid?
          - Does nothing come from a captive plant?
        outcomes:
          - "Case C.I: the grid's factor"
          - "Case C.II: the plant's factor"
          - "Case C.III: the more conservative factor"
          - "Scenario B: the plant's factor"
          - "Scenario A: the grid's factor"
          - "Case C.III: the more conservative factor"
      grid: {chart: grid.grid_emission_factor, folded: true}
