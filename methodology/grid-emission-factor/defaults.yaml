references:
  default_lambdas:
    title: Default lambda, by the share of low-cost and must-run sources
    help: A share on the border of two ranges takes the higher lambda.
    clause: "TOOL07 v07.0, appendix 2"
    source: TOOL07 v07.0, appendix 2
    date: "2018-08-31"
    key: [band]
    columns:
      band: {title: Range, type: text}
      least: {title: Share from which it holds}
      share: {title: Lambda}
    rows:
      - {band: from 0%, least: 0.0000, share: 0.00}
      - {band: from 50%, least: 0.5000, share: 0.05}
      - {band: from 54.54%, least: 0.5454, share: 0.10}
      - {band: from 59.20%, least: 0.5920, share: 0.15}
      - {band: from 63.60%, least: 0.6360, share: 0.20}
      - {band: from 67.76%, least: 0.6776, share: 0.25}
      - {band: from 71.66%, least: 0.7166, share: 0.30}
      - {band: from 75.32%, least: 0.7532, share: 0.35}
      - {band: from 78.72%, least: 0.7872, share: 0.40}
      - {band: from 81.86%, least: 0.8186, share: 0.45}
      - {band: from 84.76%, least: 0.8476, share: 0.50}
      - {band: from 87.41%, least: 0.8741, share: 0.55}
      - {band: from 89.80%, least: 0.8980, share: 0.60}
      - {band: from 91.94%, least: 0.9194, share: 0.65}
      - {band: from 93.83%, least: 0.9383, share: 0.70}
      - {band: from 95.47%, least: 0.9547, share: 0.75}
      - {band: from 96.85%, least: 0.9685, share: 0.80}
      - {band: from 97.98%, least: 0.9798, share: 0.85}
      - {band: from 98.87%, least: 0.9887, share: 0.90}
      - {band: from 99.50%, least: 0.9950, share: 0.95}
      - {band: from 99.87%, least: 0.9987, share: 1.00}
  plant_classes:
    title: Default efficiencies of power plants
    help: >-
      TOOL07 v07.0 refers to TOOL09 for these, whose values may differ. The year 2000 itself counts as newer. For
      supercritical, ultra-supercritical, IGCC, FBS and PFBS plants the annex prints one value, used here for either age.
    clause: TOOL07 v01.1, annex I
    source: TOOL07 v01.1, annex I
    date: "2008-07-29"
    key: [plant_class]
    columns:
      plant_class: {title: Fuel and technology, type: text}
      older: {title: Built before 2000}
      newer: {title: Built from 2000}
    rows:
      - {plant_class: coal_subcritical, older: 0.37, newer: 0.39}
      - {plant_class: coal_supercritical, older: 0.45, newer: 0.45}
      - {plant_class: coal_ultra_supercritical, older: 0.5, newer: 0.5}
      - {plant_class: coal_igcc, older: 0.5, newer: 0.5}
      - {plant_class: coal_fbs, older: 0.355, newer: 0.355}
      - {plant_class: coal_cfbs, older: 0.365, newer: 0.4}
      - {plant_class: coal_pfbs, older: 0.415, newer: 0.415}
      - {plant_class: oil_steam_turbine, older: 0.375, newer: 0.39}
      - {plant_class: oil_open_cycle, older: 0.3, newer: 0.395}
      - {plant_class: oil_combined_cycle, older: 0.46, newer: 0.46}
      - {plant_class: gas_steam_turbine, older: 0.375, newer: 0.375}
      - {plant_class: gas_open_cycle, older: 0.3, newer: 0.395}
      - {plant_class: gas_combined_cycle, older: 0.46, newer: 0.6}
