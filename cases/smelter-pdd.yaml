# Illustrative: the smelter, its figures and every passage here are made up.
# A finished design document: `texts` fills each gap, and the longer passages are in smelter-pdd/.
format: 1
methodology: am00xx
name: Conversion of a Søderberg smelter to prebake cells (illustrative)
host_country: IN

project:
  start: 2008-01-01
  commercial_operation_since: 1975-06-01
  current_technology: HSS
  project_technology: PFPB
  measures: [technology_substitution]
  primary_purpose: reduce_pfc
  new_potlines: false
  expansion: true
  purchased_green_anodes: true

crediting_period: {start: 2008-01-01, years: 7}

lifetime:
  - {approach: sector_practice, remaining_years: [9, 15]}
  - {approach: replacement_schedule, remaining_years: 12}

plants:
  - {name: Project plant, country: IN, technology: HSS, own: true}
  - {name: Plant B, country: IN, technology: HSS}
  - {name: Plant C, country: IN, technology: HSS}
  - {name: Plant D, country: IN, technology: VSS}
  - {name: Plant E, country: CN, technology: VSS}
  - {name: Plant F, country: CN, technology: HSS}

additionality:
  cdm_alleviates_barriers: true
  similar_activities: none
  discount_rate: 12 %
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 19.4}
    - {id: continue_with_controls, legal: true, barriers: [], emissions: 18.5}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 15.6}
    - {id: other_technology, legal: true, barriers: [{id: technology_unavailable, evidence: Suppliers' letters}], emissions: 16.1}
    - {id: expand_same, legal: true, barriers: [{id: technology_unavailable, evidence: Suppliers' letters}], emissions: 19.4}
    - {id: expand_other, legal: true, barriers: [{id: failure_risk, evidence: Report on the trial cells}], emissions: 16.1}
    - {id: expand_common, legal: true, barriers: [], emissions: 15.5}
  cash_flows:  # million USD, against carrying on as today
    - {alternative: continue, item: investment, from: 2007, amount: 0}
    - {alternative: continue_with_controls, item: investment, from: 2007, amount: -14}
    - {alternative: continue_with_controls, item: Energy savings, from: 2008, to: 2027, amount: 1.4}
    - {alternative: project_without_cdm, item: investment, from: 2007, amount: -160}
    - {alternative: project_without_cdm, item: Energy savings, from: 2008, to: 2027, amount: 5.5}
    - {alternative: project_without_cdm, item: extra_production, from: 2008, to: 2027, amount: 12}
    - {alternative: expand_common, item: investment, from: 2007, amount: -85}
    - {alternative: expand_common, item: extra_production, from: 2008, to: 2027, amount: 12}

baseline_pfc: {tier: 2, method: slope, manual_termination: {value: 98 %, source: Potroom logs}}

history:
  - {year: 2005, production: 62400, aef: 1.45, aed: 1.95, electricity: 16.90}
  - {year: 2006, production: 65100, aef: 1.20, aed: 1.90, electricity: 16.70}
  - {year: 2007, production: 64200, aef: 1.35, aed: 1.90, electricity: 16.80}

benchmarks:
  - {year: 2006, technology: HSS, pfc_average: 1.30, pfc_top20: 0.55, electricity: 16.60}
  - {year: 2006, technology: PFPB, pfc_average: 0.32, pfc_top20: 0.06, electricity: 14.70}

monitoring:
  - {year: 2008, forecast: true, production: 70000, aef: 0.30, aed: 1.80, electricity: 14.60}
  - {year: 2009-2014, forecast: true, production: 100000, aef: 0.15, aed: 1.50, electricity: 14.40}
supply:
  - {year: 2008, grid_mwh: 1022000, grid_ef: 0.82, grid_losses: 4 %, captive_mwh: 0}
  - {year: 2009-2014, grid_mwh: 1440000, grid_ef: 0.82, grid_losses: 4 %, captive_mwh: 0}
anodes:
  - {year: 2008, consumption: 38000}
  - {year: 2009-2014, consumption: 55000}
transport:
  - {year: 2008, mode: rail, distance: 720, trips: 38, load: 1000, tef: 28}
  - {year: 2009-2014, mode: rail, distance: 720, trips: 55, load: 1000, tef: 28}

texts:
  pdd_version: "1.0"
  pdd_date: 15 November 2007
  participant_names: The smelter's owner, a private company (made up)
  description: {file: smelter-pdd/description.md}
  sustainable_development: >-
    Closed hoods and prebaked anodes keep pitch fumes out of the potrooms, and dry scrubbers return fluorides to the cells.
    The smelter keeps its workforce, and trains it on the new cells.
  location: >-
    The project lies within the fence of the existing smelter, beside a railway and a substation of the grid. As the
    smelter is made up, it has no address or coordinates.
  technology: {file: smelter-pdd/technology.md}
  participants: |
    | Party | Project participant | The Party is itself a participant |
    |---|---|---|
    | India (host) | The smelter's owner, a private company | No |
  public_funding: The owner pays for the project from its own funds. No Annex I Party funds it.
  applicability_evidence: >-
    The commissioning record shows the start of operation, and the potroom logs hold the three years of data. The board's
    decision states the purpose of the project, and the supply contract shows that it covers the existing potlines only.
  plants_source: The plants are made up, and stand for a survey of the region's smelters in the year before the project.
  boundary: >-
    The boundary holds both potlines, their rectifiers, and the power plants of the grid that supplies them. The smelter
    has no power plant of its own. Green anodes come by rail from outside the boundary, and their transport counts as leakage.
  technologies_overview: >-
    The smelters of the area were all built with Søderberg cells, in which the anode bakes in place. New capacity elsewhere
    is built with prebaked anodes and point feeders, which dose alumina in small amounts and so have fewer anode effects.
  laws: >-
    This example assumes that no law limits PFC emissions or prescribes a type of cell, and that each alternative can meet
    the smelter's operating permit.
  barriers_evidence: >-
    The suppliers that were asked replied in writing that they no longer build Søderberg cells, and that they offer no other
    new cell that fits the buildings. Trial cells of an uncommon design failed early, as the report on the trial records.
  investment_evidence: >-
    Amounts are in million US dollars, against carrying on as today. They come from the feasibility study on which the board
    decided. The discount rate of {additionality.discount_rate:.0%} is the one that the owner applies to all its investments.
  prior_consideration: >-
    The minutes of the board's decision, taken before the start, name the revenue from carbon credits as a condition of
    the investment.
  common_practice: Each smelter of the area was asked whether it had converted its cells or begun to. None had.
  sampling_plan: >-
    CF4 and C2F6 are measured in the exhaust duct once the new cells run steadily, and again at least every three years.
    Until the first campaign, the Tier 2 coefficients apply at their upper limit. No other parameter is sampled.
  monitoring_system: {file: smelter-pdd/monitoring.md}
  start_evidence: The start is the day on which the owner signed the contract for the new cells.
  operational_lifetime: The new cells are designed to run for 20 years, with regular relining.
  environmental_impacts: >-
    The works stay within the existing site. Their main impact is the spent lining of the old cells, which goes to a lined
    store. Emissions of fluorides and tar fall. The assessment found no significant adverse impact, and none across a border.
  stakeholders: >-
    Neighbours, workers and the local council were invited by letter and public notice to a meeting at the smelter. They asked
    about jobs and about the spent lining. The owner undertook to retrain the potroom crews and to publish the store's
    groundwater tests.
  approval: No letter of approval exists for this made-up project. A real document gives the date and the issuer of each letter.
  contacts: The participant is made up, and has no address. A real document names its contact person here.

  history: {source: Potroom logs and meter readings, choice: These are the three calendar years before the project.}
  benchmarks: {source: Made-up values in place of the IAI's surveys, choice: The latest survey before the project is used.}
  lifetime: {source: Engineering review of the cells and their replacement records, choice: The smallest estimate is used.}
  crediting_period.years: {source: The participant's choice, choice: It is the first of the renewable periods.}
  monitoring:
    source: Feasibility study for the estimates; plant records once the project runs
    instrument: The process computer records each anode effect of each cell.
    calibration: Its voltage inputs are checked once a year.
    quality_checks: The daily reports are compared with the shift logs each month.
  monitoring.production:
    instrument: Each crucible is weighed full and empty on the casthouse scale.
    calibration: The scale is calibrated once a year with certified weights.
    quality_checks: The monthly total is compared with sales and stocks.
  monitoring.electricity:
    instrument: The readings of the rectifiers' meters are divided by the metal produced.
    calibration: The meters are calibrated once a year.
    quality_checks: The monthly total is compared with the supplier's invoices.
  project_pfc:
    source: The report of each measurement campaign
    instrument: An infrared spectrometer measures CF4 and C2F6 in the exhaust duct, while the anode effects are logged.
    calibration: It is checked against certified gases before and after each campaign.
    quality_checks: Each result is compared with the Tier 2 value and with the campaign before it.
  supply:
    source: Feasibility study for the estimates; the supplier's statements once the project runs
    choice: The latest published value is used.
    instrument: Energy is read from the meters at the substation. The grid's factor and losses are taken as published.
    calibration: The supplier calibrates the meters once a year.
    quality_checks: The main meter is compared with the check meter each month.
  anodes:
    source: Feasibility study for the estimates; stores records once the project runs
    instrument: Anodes are weighed on delivery.
    calibration: The weighbridge is calibrated once a year.
    quality_checks: Deliveries are compared with invoices and stocks.
  transport:
    source: Feasibility study for the estimates; consignment notes once the project runs
    choice: The carrier's own figure for a loaded train is used.
    instrument: Trips, loads and distances are taken from the consignment notes.
    calibration: No instrument of the smelter is involved.
    quality_checks: The yearly totals are compared with the carrier's invoices.
