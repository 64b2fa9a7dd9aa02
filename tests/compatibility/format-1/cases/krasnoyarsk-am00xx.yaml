# Real: the Krasnoyarsk project screened under AM00XX, with only the facts in sections A.1 and A.2 of RUSAL's
# monitoring report 2.1 (30 June 2010). It is a JI project, and never applied for the CDM.
format: 1
methodology: am00xx
name: Krasnoyarsk aluminium smelter, screened under AM00XX
host_country: RU

project:
  start: 2006-01-01
  # 21 of its 24 potrooms are VSS, and stay so.
  current_technology: VSS
  project_technology: VSS
  # Organisational and technical measures against anode effects; point feeders were fitted meanwhile.
  measures: [operating_practice, feeding_system]
  primary_purpose: reduce_pfc
