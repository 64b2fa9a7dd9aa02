flows:
  common_practice:
    title: Common practice (TOOL24)
    steps:
      similar:
        say: "Steps 1 to 3: count similar projects of a like capacity, without CDM projects"
        shows: "Similar: {N_all}."
      different: {say: "Step 4: count those with a different technology", shows: "Different: {N_diff}."}
      factor:
        ask: "Step 5: is the factor F at most 0.2, or are at most 3 projects alike?"
        rules: [is_not_common]
        exit: common practice
