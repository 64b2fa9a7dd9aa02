fields:
  specific_electricity:
    title: Electricity used for a tonne of aluminium
    symbol: E_{consumption}
    unit: MWh/t
    min: 10
    max: 25
    record_max: 1000  # in a strike the pots are kept hot and make little
    roll_up: mean
    weights: [production]
    also: [specific electricity, specific electricity consumption, specific consumption, electricity consumption]
    suggested_by: [energy, power, SEC, AC]

tables:
  history:
    title: The three years before the project's start
    nature: past
    suggested_by: [historic, historical, baseline, pre-project, before]
    clause: Applicability, second condition; Baseline emissions, Note 1
    key: [year, potline]
    records: periods
    output: production
    parts: true
    due: [history_due_from, history_due_until]
    # The limits are cdmrules' own, and lie on the side on which a slip earns more.
    steady: {production: {at_most: 2}, aef: {at_most: 5}, aed: {at_most: 5}, electricity: {at_most: 1.2}}
    columns: &records
      year: {like: year}
      potline: {like: potline}
      production: {like: production}
      aef: {like: logged_aef}
      aed: {like: logged_aed}
      aeo: {like: aeo}
      current_efficiency: {like: current_efficiency}
      electricity: {like: specific_electricity}
      cells: {like: cells}
      cell_days: {like: counted_cell_days}
      anode_effects: {like: anode_effects}
      first_day: {like: first_day}
      last_day: {like: last_day}
  potlines:
    title: Potlines that closed, joined the project late or changed their name
    clause: Step 1, existing potlines
    key: [name]
    optional: true
    ex_ante: no
    columns:
      name: {title: Its latest name, type: text, also: [potline, potroom]}
      former_names: {title: Its earlier names, type: text, many: true, optional: true}
      closed: {title: Its last day of operation, type: date, optional: true}
      joined: {title: Its first day under the project, type: date, optional: true}
  benchmarks:
    title: The IAI's survey figures
    help: cdmrules ships none. A year uses each technology's latest row of that year or before.
    clause: Data and parameters not monitored
    key: [year, technology]
    may_grow: true
    columns:
      year: {like: year}
      technology: {like: technology}
      pfc_average: {title: Average PFC emissions, symbol: "BE_{IAI,CC}", unit: tCO2e/t, min: 0, max: 40}
      pfc_top20: {title: PFC emissions of the best 20%, symbol: "BE_{IAI,best}", unit: tCO2e/t, min: 0, max: 40}
      electricity: {title: Electricity used for a tonne of aluminium, symbol: "E_{benchmark}", unit: MWh/t, min: 10, max: 25}
      gwp:
        title: The potentials that the PFC figures use
        type: choice
        choices: gwp_sets
        optional: true
  project_pfc:
    title: Measurement campaigns under the project
    help: Without one, the project takes Tier 2 at its upper limit.
    clause: Monitoring procedures
    key: [measured, potline]
    ex_ante: no
    optional: true
    columns:
      measured: {title: Date of the campaign, type: date}
      potline: {like: potline, title: "Potline, if it is not for all"}
      method: {like: pfc_method}
      coefficient: {like: measured_coefficient, symbol: "Coef_{measured}", monitored: Every three years or less, always_planned: true}
      c2f6_ratio: {like: measured_ratio, monitored: Every three years or less, always_planned: true}
      uncertainty: {like: measured_uncertainty, symbol: "u_{measured}", monitored: Every three years or less}
      anode_effects: {like: campaign_anode_effects}
      kill_practice: {like: kill_practice}
  monitoring:
    title: The project's years, monitored or forecast
    help: "'year: 2008-2017' covers a range."
    suggested_by: [plan, forecast, projection, monitored]
    clause: Data and parameters monitored
    key: [year, potline]
    records: periods
    output: production
    split_by: technology
    period: strict
    due: [due_from, due_until]
    steady:
      production: {at_most: 3}
      cells: {at_most: 3}
      cell_days: {at_most: 3}
      aef: {at_least: 0.15}
      aed: {at_least: 0.15}
      anode_effects: {at_least: 0.15}
      electricity: {at_least: 0.8}
    columns:
      year: {like: year}
      potline: {like: potline}
      production: {like: production, monitored: Daily}
      aef: {like: logged_aef, monitored: Daily}
      aed: {like: logged_aed, monitored: Daily}
      aeo: {like: aeo, monitored: Daily}
      current_efficiency: {like: current_efficiency, monitored: Monthly}
      electricity: {like: specific_electricity, monitored: Monthly}
      forecast: {title: The row is an ex-ante estimate, type: boolean, default: false,
                 suggested_by: [plan, forecast, projection, projected, budget]}
      record_days: {like: record_days}
      <<: *records
      technology:
        like: technology
        title: Technology of the cells, if they are not all new
        help: While a potline is converted, give one row for its old cells and one for its new.
        also: [cell type, cell technology, pot type, pot technology]
        open: true
        optional: true
      claimed_pe_pfc: {title: Project PFC emissions as claimed, unit: tCO2e, optional: true, roll_up: sum, claims: PE_PFC_potline}
