flows:
  remaining_lifetime:
    title: Remaining lifetime (TOOL10)
    steps:
      life: {ask: "Is some of the equipment's life left when crediting starts?", rules: [life_is_left], exit: no lifetime is left}
