gates:
  lifetime: {title: Remaining lifetime, clause: TOOL10}

rules:
  life_is_left:
    title: Some lifetime is left when crediting starts
    margins:
      - vary: [remaining_lifetime]
        step: 0.1
        says: "Nothing is credited if the lifetime left is {turn} years; it is {present}."
        otherwise: "Crediting needs a lifetime left of {turn} years; it is {present}."
    clause: TOOL10
    gate: lifetime
    holds: remaining_lifetime > 0 and end_of_life > crediting_period.start
    reason: "The smallest estimate leaves {remaining_lifetime} years, to {add_days(end_of_life, -1)}."
    otherwise: "The smallest estimate leaves {remaining_lifetime} years, so none is left when crediting starts."

  service_precedes_project:
    title: The equipment was in service when the project started
    clause: TOOL10
    finding: CAR
    per: [lifetime]
    applies: given(row.in_service_since)
    holds: row.in_service_since <= project.start
    otherwise: >-
      The lifetime by '{row.approach:title}' has in_service_since {row.in_service_since}, after the project's start on
      {project.start}. Give the date for the equipment that the project replaces.
  lifetimes_agree:
    title: The years left agree with the technical life in the same row
    clause: TOOL10
    finding: CL
    per: [lifetime]
    applies: given(row.remaining_years) and given(row.technical_life)
    holds: states_time_run and abs(min(row.remaining_years) - technical_life_left) <= lifetime_tolerance
    otherwise: >-
      The lifetime by '{row.approach:title}' has remaining_years of {min(row.remaining_years)}, and a technical_life
      {'that leaves' if states_time_run else 'that cannot be compared without in_service_since or years_run, of'}
      {technical_life_left if states_time_run else min(row.technical_life):.1f} years. The smaller is used. Correct one,
      or say why they differ by more than our tolerance of a year.
  times_run_agree:
    title: The time run agrees with the start of service
    clause: TOOL10
    finding: CL
    per: [lifetime]
    applies: given(row.technical_life) and given(row.years_run) and given(row.in_service_since)
    holds: abs(row.years_run - years_in_service) <= lifetime_tolerance
    otherwise: >-
      The lifetime by '{row.approach:title}' has years_run of {row.years_run}, but in_service_since gives
      {years_in_service:.1f}. The longer is used. Correct one, or say why they differ by more than our tolerance of a year.
  lifetime_is_usual:
    title: The lifetime left is of a usual length
    clause: TOOL10
    finding: CL
    per: [lifetime]
    holds: (max(row.remaining_years) if given(row.remaining_years) else life_left) <= longest_usual_life
    otherwise: >-
      The lifetime by '{row.approach:title}' leaves more than {longest_usual_life} years, which is our limit for a usual one. Look
      for a zero too many, or months given as years, in remaining_years or technical_life.
