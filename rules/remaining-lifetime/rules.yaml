gates:
  lifetime: {title: Remaining lifetime, clause: TOOL10}

rules:
  life_is_left:
    title: Some lifetime is left when crediting starts
    clause: TOOL10
    gate: lifetime
    holds: remaining_lifetime > 0 and end_of_life > crediting_period.start
    reason: "The smallest estimate leaves {remaining_lifetime} years, to {add_days(end_of_life, -1)}."
    otherwise: "The smallest estimate leaves {remaining_lifetime} years, so none is left when crediting starts."
