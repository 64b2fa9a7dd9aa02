fields:
  facility: {title: Facility, type: text, optional: true, proper_name: true, also: [smelter, plant, site]}
  tonnes: {unit: t, min: 0, max: 2e7, roll_up: sum}
  content: {min: 0, max: 0.15}
  carbon_content: {min: 0.5, max: 1}
  purity: {min: 0.3, max: 1, default: "typical['purity'].value"}
  lv_ratio: {title: Measured low-voltage CF4 over high-voltage CF4, help: A linked campaign brings its own., min: 0, max: 100, optional: true}
  inventory_method:
    title: Method for PFCs
    type: choice
    choices: {slope: Slope method, overvoltage: Overvoltage method}
    optional: true

inputs:
  consolidation:
    title: How facilities are consolidated
    clause: Section 3
    type: choice
    choices: {control: By control, equity: By equity share}
  base_year: {title: Base year, clause: Section 5, type: year, default: min(years)}
  target.year: {title: Year of the target, clause: Section 11, type: year, optional: true}
  target.reduction: {title: Reduction from the base year, clause: Section 11, above: 0, max: 1, optional: true}
  target.basis:
    title: Kind of target
    clause: Section 11
    type: choice
    choices: {absolute: In tonnes, intensity: For a tonne of aluminium}
    optional: true
  target.covers:
    title: What the target covers
    clause: Section 11
    type: choice
    choices: {total: Scopes 1 and 2, pfc: PFCs alone}
    default: total

tables:
  potlines:
    title: Potlines, by year
    help: The tier follows from the columns that are filled. An empty content takes the protocol's typical value.
    clause: Appendix B, 4.1
    key: [year, facility, potline]
    records: periods
    output: production
    period: strict
    columns:
      year: {like: year}
      facility: {like: facility}
      potline: {like: potline}
      technology: {like: technology}
      production: {like: production, symbol: MP, monitored: Each period}
      tier:
        title: Tier for PFCs, to hold the row to it
        type: choice
        choices: {"1": Tier 1, "2": Tier 2, "3": Tier 3}
        optional: true
      method:
        like: inventory_method
        # A linked campaign must know which of its coefficients to give.
        default_when: of_linked(row.coefficient, 'campaign_method', '') != ''
        default: "= method_of_data[row]"
      aef:
        like: aef
        monitored: Each period
        default_when: given(row.anode_effects) and given(row.cell_days)
        default: row.anode_effects / row.cell_days
      aed: {like: aed, monitored: Each period}
      ae_minutes:
        title: Anode effect minutes, in place of aef and aed
        symbol: AEM_{stated}
        unit: min/cell-day
        min: 0
        max: 100
        optional: true
        roll_up: mean
        weights: [cell_days, cells * days, production, days]
      minutes_on_anode_effect: {title: "All minutes on anode effect, with cell_days", unit: min, min: 0, optional: true, roll_up: sum}
      aeo: {like: aeo, monitored: Each period}
      overvoltage_sum:
        title: Sum of overvoltage times time, with cell_days in place of aeo
        unit: V*s
        min: 0
        optional: true
        roll_up: sum
      current_efficiency: {like: current_efficiency, monitored: Each period}
      cells: {like: cells}
      cell_days: {like: cell_days}
      anode_effects: {like: anode_effects}
      coefficient: {like: measured_coefficient, symbol: Coef, optional: true}
      other_coefficient: {title: "Tier 3 coefficient of the other method, for an overlap", symbol: "Coef_{other}", above: 0, max: 10, optional: true}
      c2f6_ratio: {like: measured_ratio, symbol: "F_{C2F6/CF4}"}
      lv_ratio: {like: lv_ratio}
      start_up_minutes: {title: Minutes of cell start-up at high voltage, symbol: "t_{CSU}", unit: min, min: 0, optional: true, roll_up: sum}
      start_up_cf4: {title: Measured CF4 for such a minute, symbol: "R_{CF4,CSU}", unit: kg/min, min: 0, max: 50, optional: true}
      start_up_c2f6: {title: Measured C2F6 for such a minute, symbol: "R_{C2F6,CSU}", unit: kg/min, min: 0, max: 10, optional: true}
      collection_efficiency:
        title: Share of the gas that the duct collects, where the coefficient covers the duct alone
        symbol: η_{duct}
        min: 0.3
        max: 1
        default: 1
      uncertainty: {like: measured_uncertainty, optional: true}
      cf4_factor: {title: Own Tier 1 factor for CF4, unit: kg/t, min: 0, max: 10, optional: true}
      c2f6_factor: {title: Own Tier 1 factor for C2F6, unit: kg/t, min: 0, max: 3, optional: true}
      co2_factor: {title: Own Tier 1 factor for CO2, unit: tCO2/t, min: 0, max: 3, optional: true}
      net_anode_consumption:
        {title: Net anode consumption, symbol: NAC, unit: t/t, min: 0.33, max: 0.7, optional: true, roll_up: mean, weights: [production], also: [NAC]}
      anode_sulphur: {like: content, title: Sulphur in baked anodes, symbol: "S_{a}", default: "typical['anode_sulphur'].value"}
      anode_ash: {like: content, title: Ash in baked anodes, symbol: "Ash_{a}", default: "typical['anode_ash'].value"}
      paste_consumption:
        {title: Paste consumption, symbol: PC, unit: t/t, min: 0.35, max: 0.8, optional: true, roll_up: mean, weights: [production]}
      paste: {title: Kind of paste, type: choice, choices: {dry: Dry paste, wet: Wet paste}, optional: true}
      binder:
        title: Binder in the paste
        symbol: BC
        min: 0.1
        max: 0.45
        default_when: given(row.paste)
        default: typical['binder_dry' if row.paste == 'dry' else 'binder_wet'].value
      soluble_matter:
        title: Cyclohexane-soluble matter emitted
        symbol: CSM
        unit: kg/t
        min: 0
        max: 20
        default: quantity(typical['soluble_hss' if row.technology == 'HSS' else 'soluble_vss'].value, 'kg/t')
      pitch_sulphur: {like: content, title: Sulphur in pitch, symbol: "S_{p}", default: "typical['pitch_sulphur'].value"}
      pitch_ash: {like: content, title: Ash in pitch, symbol: "Ash_{p}", default: "typical['pitch_ash'].value"}
      pitch_hydrogen: {like: content, title: Hydrogen in pitch, symbol: "H_{p}", default: "typical['pitch_hydrogen'].value"}
      pitch_coking: {title: "Coking value of the pitch, in place of those four", min: 0.3, max: 1, optional: true}
      coke_sulphur: {like: content, title: Sulphur in calcined coke, symbol: "S_{c}", default: "typical['coke_sulphur'].value"}
      coke_ash: {like: content, title: Ash in calcined coke, symbol: "Ash_{c}", default: "typical['coke_ash'].value"}
      carbon_dust: {title: Carbon in skimmed dust, symbol: CD, unit: t/t, min: 0, max: 0.1, default: "typical['carbon_dust'].value"}
  measurements:
    title: Campaigns, from which each year's Tier 3 coefficient follows
    clause: Appendix A, 3.4; Appendix A, 3.5
    key: [facility, potline, measured]
    optional: true
    columns:
      facility: {like: facility}
      potline: {like: potline}
      measured: {title: Date of the campaign, type: date}
      method: {like: inventory_method, default: slope}
      coefficient: {like: measured_coefficient, symbol: Coef}
      c2f6_ratio: {like: measured_ratio}
      lv_ratio: {like: lv_ratio}
      uncertainty: {like: measured_uncertainty, optional: true}
      process_change: {title: Date of a significant process change that it follows, type: date, optional: true}
  changes:
    title: Openings, closures, new names and process changes
    help: A row with no potline holds for the whole facility. A year may stand for the date.
    clause: Section 5; Appendix A, 3.5
    key: [facility, potline, change, date]
    optional: true
    columns:
      facility: {like: facility}
      potline: {like: potline}
      change:
        title: What changed
        type: choice
        choices:
          opened: "It opened, restarted or grew"
          closed: "It closed, wholly or in part"
          renamed: It took this name
          process: Its feeding or its way of ending anode effects changed
      date: {title: Date of the change, type: date, year_only: true}
      formerly: {title: "Its earlier name, if it was renamed", type: text, optional: true}
  baking:
    title: Anode baking furnaces
    clause: Appendix A, eq. 2; Appendix A, eq. 3
    key: [year, facility, furnace]
    optional: true
    columns:
      year: {like: year}
      facility: {like: facility}
      furnace: {title: Furnace, type: text, optional: true}
      furnace_type: {title: Kind of furnace, type: choice, choices: {riedhammer: Riedhammer, other: Any other}}
      baked_anodes: {like: tonnes, title: Baked anodes produced, symbol: BA}
      green_weight: {title: Weight of a green anode, symbol: GAW, unit: t, min: 0.05, max: 4}
      baked_weight: {title: Weight of a baked anode, symbol: BAW, unit: t, min: 0.05, max: 4}
      hydrogen: {like: content, title: Hydrogen in green anodes, symbol: "H_{w}", default: "typical['hydrogen'].value"}
      waste_tar:
        like: tonnes
        title: Waste tar collected
        symbol: WT
        default: typical['waste_tar'].value * green_anodes if row.furnace_type == 'riedhammer' else 0
      packing_coke:
        {title: Packing coke for a tonne of baked anode, symbol: PCC, unit: t/t, min: 0, max: 0.1, default: "typical['packing_coke'].value"}
      packing_sulphur: {like: content, title: Sulphur in packing coke, symbol: "S_{pc}", default: "typical['packing_sulphur'].value"}
      packing_ash: {like: content, title: Ash in packing coke, symbol: "Ash_{pc}", default: "typical['packing_ash'].value"}
  carbon_balance:
    title: Carbon bought and sold
    help: It takes the place of equations 1 to 4 for that facility and year.
    clause: Appendix A, eq. 5
    key: [year, facility]
    optional: true
    columns:
      year: {like: year}
      facility: {like: facility}
      pitch: {like: tonnes, title: Pitch consumed}
      pitch_carbon: {like: carbon_content, title: Carbon in it}
      coke: {like: tonnes, title: Coke consumed}
      coke_carbon: {like: carbon_content, title: Carbon in it}
      packing_coke: {like: tonnes, title: Packing coke consumed}
      packing_carbon: {like: carbon_content, title: Carbon in it}
      waste_carbon: {like: tonnes, title: Carbon in by-products and waste}
      purchased_anodes: {like: tonnes, title: Anodes bought}
      purchased_carbon: {like: carbon_content, title: Carbon in them}
      sold_anodes: {like: tonnes, title: Anodes sold}
      sold_carbon: {like: carbon_content, title: Carbon in them}
  calcining:
    title: Coke calcining
    clause: Appendix A, eq. 6
    key: [year, facility]
    optional: true
    columns:
      year: {like: year}
      facility: {like: facility}
      green_coke: {like: tonnes, title: Green coke fed, symbol: GC}
      humidity: {title: Humidity of green coke, symbol: "H2O_{gc}", min: 0, max: 0.3, default: "typical['humidity'].value"}
      volatiles: {title: Volatiles in green coke, symbol: "V_{gc}", min: 0, max: 0.3, default: "typical['volatiles'].value"}
      green_sulphur: {like: content, title: Sulphur in green coke, symbol: "S_{gc}", default: "typical['green_sulphur'].value"}
      calcined_coke: {like: tonnes, title: Calcined coke produced, symbol: CC, default: "typical['calcined_coke'].value * row.green_coke"}
      under_calcined: {like: tonnes, title: Under-calcined coke collected, symbol: UCC, default: 0}
      dust: {like: tonnes, title: Coke dust emitted, symbol: DE, default: "typical['coke_dust'].value * row.green_coke"}
      calcined_sulphur: {like: content, title: Sulphur in calcined coke, symbol: "S_{cc}", default: "typical['calcined_sulphur'].value"}
  soda_ash:
    title: Soda ash used
    clause: Appendix A, eq. 7
    key: [year, facility]
    optional: true
    columns:
      year: {like: year}
      facility: {like: facility}
      amount: {like: tonnes, title: Soda ash used, symbol: "Q_{soda}"}
      purity: {like: purity, title: Its purity, symbol: "P_{soda}"}
  lime:
    title: Lime produced
    clause: Appendix A, eq. 8
    key: [year, facility]
    optional: true
    columns:
      year: {like: year}
      facility: {like: facility}
      quicklime: {like: tonnes, title: Quicklime produced, symbol: "Q_{ql}"}
      quicklime_purity: {like: purity, title: Its purity, symbol: "P_{ql}"}
      slaked_lime: {like: tonnes, title: Slaked lime produced, symbol: "Q_{sl}"}
      slaked_purity: {like: purity, title: Its purity, symbol: "P_{sl}"}
  fuels:
    title: Fuel burnt on site, which is Scope 1
    clause: Section 4
    key: [year, facility, fuel]
    columns:
      year: {like: year}
      facility: {like: facility}
      fuel: {like: fuel}
      amount: {like: fuel_amount, symbol: FC}
      volume: {like: fuel_volume}
      density: {like: fuel_density}
      ncv: {like: fuel_ncv, symbol: NCV}
      ncv_volume: {like: fuel_ncv_volume}
      ef: {like: fuel_ef, symbol: "EF_{CO2}"}
  electricity:
    title: Electricity bought and used, which is Scope 2
    clause: Section 4
    key: [year, facility, supplier]
    columns:
      year: {like: year}
      facility: {like: facility}
      supplier: {title: Supplier, type: text, proper_name: true, optional: true}
      consumed: {title: Electricity used, symbol: EC, unit: MWh, min: 0, max: 8e7, roll_up: sum, monitored: Each period}
      resold: {title: "Electricity resold to end users, which is Scope 3", unit: MWh, min: 0, max: 8e7, optional: true}
      ef: {title: Its emission factor, symbol: "EF_{EL}", unit: tCO2/MWh, min: 0, max: 2, shared: true}
  other_sources:
    title: Emissions computed elsewhere
    clause: Section 4; Section 9
    key: [year, facility, activity]
    optional: true
    columns:
      year: {like: year}
      facility: {like: facility}
      activity: {title: Activity, type: text}
      scope:
        title: Scope
        type: choice
        choices: {"1": Scope 1, "2": Scope 2, "3": Scope 3, biomass: CO2 from biomass}
      gas: {title: Gas, type: choice, choices: {CO2: CO2, CH4: CH4, N2O: N2O, HFCs: HFCs, SF6: SF6}, default: CO2}
      mass: {title: Mass of the gas, unit: t, min: 0, roll_up: sum, optional: true}
      emissions: {title: Emissions, unit: tCO2e, min: 0, max: 1e9, roll_up: sum}
  facilities:
    title: Ownership of the facilities
    help: Without this table, each counts in full.
    clause: Section 3; Section 5
    key: [facility]
    columns:
      facility: {title: Facility, type: text, proper_name: true}
      equity_share: {title: Equity share, symbol: "s_{equity}", min: 0, max: 1}
      controlled: {title: The company controls it, type: boolean}
      acquired: {title: "First year owned, if it was bought", type: year, optional: true}
      divested: {title: "First year no longer owned, if it was sold", type: year, optional: true}
