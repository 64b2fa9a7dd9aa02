flows:
  investment_analysis:
    title: Investment analysis (TOOL27)
    steps:
      runs:
        cases: is_unattractive
        asks:
          - Is it a simple cost analysis?
          - Does the project reach its benchmark or rival without credits?
          - Does it stay short in every run of the sensitivity analysis?
          - Is every run that crosses left without a justification?
        shows: ["", "Its margin is {base_margin:+,.2f}."]
        outcomes:
          - Compare the costs alone
          - Attractive
          - Unattractive
          - May be attractive
          - Unattractive, once every run that crosses is justified
      conclusion:
        ask: Are the flows sound, and is the project unattractive without credits?
        rules: [is_not_attractive]
        exit: not shown to need the CDM
