flows:
  additionality:
    title: Additionality tool (TOOL01)
    steps:
      first: {ask: "Step 0: is the project the first of its kind?", test: is_first, if_no: law}
      lawful: {ask: "Is it lawful?", rules: [step_0], exit: against the law, next: end}
      law: {ask: "Step 1: is the project lawful, and not the only lawful alternative?", rules: [step_1], exit: "not additional, by law"}
      lifted: {ask: "Does the CDM lift any barrier that stops the project?", rules: [barriers_are_lifted], exit: not additional}
      investment: {chart: investment.investment_analysis}
      shown: {ask: "Step 2: does the investment analysis show that it needs the CDM?", test: shown_by_investment, if_yes: counted}
      barriers:
        ask: "Step 3: do barriers stop the project, and spare an alternative?"
        rules: [step_2_or_3]
        exit: not additional
      counted: {ask: "Step 4: is its measure one for which projects are counted?", test: counts_projects, if_no: similar}
      count: {chart: common_practice.common_practice}
      common: {ask: "Does the count show that it is not common practice?", rules: [step_4], exit: common practice, next: end}
      similar: {ask: "Are similar activities absent, or essentially distinct?", rules: [step_4b], exit: common practice}
