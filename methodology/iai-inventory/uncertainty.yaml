# Each figure here is a 95% half-width in tonnes. A source whose uncertainty nobody gives is left out of the
# combination, and `uncertainty_covers` says how much is left in.
equations:
  spread:
    title: Half-width of an amount that rests on a typical or on a facility's own value
    clause: Appendix A, Tables 2 to 8
    takes: {parameter: text, is_own: boolean, amount: "1"}
    formula: amount * (typical[parameter].tier_3 if is_own else typical[parameter].tier_2)

figures:
  U_prebake:
    title: Uncertainty of the CO2 from prebake anodes
    clause: Section 7
    per: [potlines]
    unit: tCO2
    working: true
    formula: >-
      CO2_prebake * sqrt(typical['production'].tier_3 ** 2 + typical['net_anode_consumption'].tier_3 ** 2
      + (spread('anode_sulphur', given(row.anode_sulphur), row.anode_sulphur) ** 2
      + spread('anode_ash', given(row.anode_ash), row.anode_ash) ** 2) / (1 - row.anode_sulphur - row.anode_ash) ** 2)
  paste_variance:
    title: Squared uncertainty of the carbon in a tonne of paste
    clause: Section 7
    per: [potlines]
    working: true
    formula: >-
      spread('paste_consumption', true, paste_carbon) ** 2
      + spread('binder', given(row.binder), row.binder * (pitch_loss - row.coke_sulphur - row.coke_ash)) ** 2
      + row.binder ** 2 * (spread('pitch_sulphur', given(row.pitch_sulphur), row.pitch_sulphur) ** 2
      + spread('pitch_ash', given(row.pitch_ash), row.pitch_ash) ** 2
      + spread('pitch_hydrogen', given(row.pitch_hydrogen), row.pitch_hydrogen) ** 2)
      + (1 - row.binder) ** 2 * (spread('coke_sulphur', given(row.coke_sulphur), row.coke_sulphur) ** 2
      + spread('coke_ash', given(row.coke_ash), row.coke_ash) ** 2)
  U_soderberg:
    title: Uncertainty of the CO2 from Søderberg paste
    clause: Section 7
    per: [potlines]
    unit: tCO2
    working: true
    formula: >-
      sqrt((CO2_soderberg * typical['production'].tier_3) ** 2 + (row.production * CO2_per_C) ** 2
      * (row.paste_consumption ** 2 * paste_variance + spread('soluble_matter', given(row.soluble_matter), solubles) ** 2
      + spread('carbon_dust', given(row.carbon_dust), row.carbon_dust) ** 2))
  U_CO2:
    title: Uncertainty of a potline's CO2
    clause: Section 7
    per: [potlines]
    unit: tCO2
    cases:
      - {when: CO2_route == 'prebake', then: U_prebake}
      - {when: CO2_route == 'soderberg', then: U_soderberg}
      - {then: CO2_potline * tier_1_uncertainty}
  U_pitch:
    title: Uncertainty of the CO2 from pitch volatiles
    clause: Section 7
    per: [baking]
    unit: tCO2
    working: true
    formula: >-
      sqrt((CO2_pitch * typical['anode_weights'].tier_3) ** 2 + (green_anodes * CO2_per_C) ** 2
      * (2 * spread('anode_weights', true, 1 - row.hydrogen) ** 2 + spread('hydrogen', given(row.hydrogen), row.hydrogen) ** 2)
      + (row.waste_tar * CO2_per_C * spread('waste_tar', given(row.waste_tar), 1)) ** 2)
  U_packing:
    title: Uncertainty of the CO2 from packing coke
    clause: Section 7
    per: [baking]
    unit: tCO2
    working: true
    formula: >-
      CO2_packing * sqrt(typical['anode_weights'].tier_3 ** 2 + spread('packing_coke', given(row.packing_coke), 1) ** 2
      + (spread('packing_sulphur', given(row.packing_sulphur), row.packing_sulphur) ** 2
      + spread('packing_ash', given(row.packing_ash), row.packing_ash) ** 2) / (1 - row.packing_sulphur - row.packing_ash) ** 2)
  is_rated:
    title: The uncertainty of the potline's PFCs is known
    clause: Section 7
    per: [potlines]
    working: true
    formula: >-
      filled_by == 'none' and (PFC_tier != '3' or given(row.uncertainty)
      or not given(row.coefficient) and is_covered[row, measured_by]
      and all(given(m.uncertainty) for m in in_force))
  U_PFC:
    title: Uncertainty of a potline's PFCs
    clause: Section 7
    per: [potlines]
    unit: tCO2e
    applies: is_rated
    cases:
      - when: PFC_tier == '1'
        then: PFC_potline * tier_1[group].upper
      - when: PFC_tier == '2'
        then: >-
          sqrt((PFC_potline * (tier_2[group].slope_uncertainty if own_method == 'slope' else tier_2[group].overvoltage_uncertainty)) ** 2
          + (pfc_in_CO2e(0, R_C2F6) * row.production * tier_2[group].ratio_uncertainty) ** 2)
      - then: PFC_potline * (row.uncertainty if given(row.uncertainty) else max(m.uncertainty for m in in_force))
  E_rated:
    title: The emissions whose uncertainty is known
    clause: Section 7
    per: [year]
    unit: tCO2e
    working: true
    formula: >-
      sum(weight[p.facility] * (CO2_potline[p] + (PFC_potline[p] if is_rated[p] else 0)) for p in potlines[year])
      + sum(weight[b.facility] * CO2_baking[b] for b in baking[year])
  U_total:
    title: Their combined uncertainty
    clause: Section 7
    per: [year]
    unit: tCO2e
    formula: >-
      sqrt(sum(sum(weight[p.facility] * U_CO2[p] for p in potlines[year] if group[p] == t.technology) ** 2
      + sum(weight[p.facility] * U_PFC[p] for p in potlines[year] if group[p] == t.technology and is_rated[p]) ** 2
      for t in tier_1)
      + sum(weight[b.facility] * U_pitch[b] for b in baking[year] if baking_counts[b]) ** 2
      + sum(weight[b.facility] * U_packing[b] for b in baking[year] if baking_counts[b]) ** 2)
  uncertainty:
    title: Combined uncertainty, as a share of those emissions
    clause: Section 7
    per: [year]
    format: ".1%"
    applies: E_rated > 0
    formula: U_total / E_rated
  uncertainty_covers:
    title: Share of Scopes 1 and 2 that it covers
    clause: Section 7
    per: [year]
    format: ".1%"
    applies: E_rated > 0
    formula: E_rated / E_total
