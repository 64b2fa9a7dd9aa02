references:
  typical:
    title: Typical values, and the uncertainty of a typical and of a facility's own value
    clause: Appendix A, Tables 2 to 8
    source: IAI protocol, Tables 2 to 8
    date: "2006"
    key: [parameter]
    columns:
      parameter: {title: Parameter, type: text}
      value: {title: Typical value}
      tier_2: {title: Its uncertainty}
      tier_3: {title: Uncertainty of a facility's own value}
    rows:
      - {parameter: production, tier_3: 2 %}
      - {parameter: net_anode_consumption, tier_3: 5 %}
      - {parameter: anode_sulphur, value: 2 %, tier_2: 50 %, tier_3: 10 %}
      - {parameter: anode_ash, value: 0.4 %, tier_2: 85 %, tier_3: 10 %}
      - {parameter: anode_weights, tier_3: 2 %}
      - {parameter: hydrogen, value: 0.5 %, tier_2: 50 %, tier_3: 10 %}
      - {parameter: waste_tar, value: 0.005, tier_2: 50 %, tier_3: 20 %}
      - {parameter: packing_coke, value: 0.015, tier_2: 25 %, tier_3: 2 %}
      - {parameter: packing_sulphur, value: 2 %, tier_2: 50 %, tier_3: 10 %}
      - {parameter: packing_ash, value: 2.5 %, tier_2: 95 %, tier_3: 10 %}
      - {parameter: paste_consumption, tier_3: 5 %}  # the upper end of the table's 2 to 5
      - {parameter: soluble_hss, value: 4.0}
      - {parameter: soluble_vss, value: 0.5}
      - {parameter: soluble_matter, tier_2: 30 %, tier_3: 15 %}
      - {parameter: binder_dry, value: 24 %}
      - {parameter: binder_wet, value: 27 %}
      - {parameter: binder, tier_2: 25 %, tier_3: 5 %}
      - {parameter: pitch_sulphur, value: 0.6 %, tier_2: 20 %, tier_3: 10 %}
      - {parameter: pitch_ash, value: 0.2 %, tier_2: 20 %, tier_3: 10 %}
      - {parameter: pitch_hydrogen, value: 3.3 %, tier_2: 50 %, tier_3: 10 %}
      - {parameter: coke_sulphur, value: 1.9 %, tier_2: 20 %, tier_3: 10 %}
      - {parameter: coke_ash, value: 0.2 %, tier_2: 50 %, tier_3: 10 %}
      - {parameter: carbon_dust, value: 0.01, tier_2: 99 %, tier_3: 30 %}
      - {parameter: humidity, value: 10 %}
      - {parameter: volatiles, value: 10 %}
      - {parameter: green_sulphur, value: 3 %}
      - {parameter: calcined_coke, value: 0.8}
      - {parameter: coke_dust, value: 0.075}
      - {parameter: calcined_sulphur, value: 2.5 %}
      - {parameter: purity, value: 0.95}
  tier_1:
    title: Tier 1 factors
    clause: Appendix A, Table 1; Appendix A, Table 9
    source: IAI protocol, Tables 1 and 9
    date: "2006"
    key: [technology]
    columns:
      technology: {title: Technology, type: text}
      CO2: {title: Process CO2, unit: tCO2/t}
      CF4: {title: CF4, unit: kg/t}
      C2F6: {title: C2F6, unit: kg/t}
      lower: {title: Lower bound of the uncertainty of the PFCs}
      upper: {title: Upper bound of the uncertainty of the PFCs}
    rows:
      - {technology: CWPB, CO2: 1.6, CF4: 0.4, C2F6: 0.04, lower: 99 %, upper: 380 %}
      - {technology: SWPB, CO2: 1.6, CF4: 1.6, C2F6: 0.4, lower: 40 %, upper: 150 %}
      - {technology: VSS, CO2: 1.7, CF4: 0.8, C2F6: 0.04, lower: 70 %, upper: 260 %}
      - {technology: HSS, CO2: 1.7, CF4: 0.4, C2F6: 0.03, lower: 80 %, upper: 180 %}

constants:
  CO2_per_C: {title: Mass of CO2 to that of its carbon, symbol: "M_{CO2/C}", value: 44/12, unit: tCO2/t, clause: "Appendix A, eq. 1"}
  CO2_per_CH4: {title: Mass of CO2 to that of methane, symbol: "M_{CO2/CH4}", value: 44/16, unit: tCO2/t, clause: "Appendix A, eq. 6"}
  CO2_per_soda: {title: Mass of CO2 to that of soda ash, value: 44/106, unit: tCO2/t, clause: "Appendix A, eq. 7"}
  CO2_per_quicklime: {title: Mass of CO2 to that of quicklime, value: 44/56, unit: tCO2/t, clause: "Appendix A, eq. 8"}
  CO2_per_slaked: {title: Mass of CO2 to that of slaked lime, value: 44/74, unit: tCO2/t, clause: "Appendix A, eq. 8"}
  methane_and_tars: {title: Methane and tars in green coke, value: 0.035, clause: "Appendix A, eq. 6"}
  tier_1_uncertainty: {title: Uncertainty of the Tier 1 factor for CO2, value: 0.1, clause: "Appendix A, Table 1"}
  measurement_error: {title: Change in a coefficient that is more than error, value: 0.2, clause: "Appendix A, 3.5"}
  mV_per_V: {title: Millivolts in a volt, value: 1000, unit: mV/V, clause: Definition of the units}
  seconds_per_day: {title: Seconds in a day, value: 86400, unit: s/day, clause: Definition of the units}
