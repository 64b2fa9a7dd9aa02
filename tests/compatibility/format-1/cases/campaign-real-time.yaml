# Illustrative: every figure, plant and project here is made up.
# The readings are averaged over each anode effect and each quiet stretch, to keep the file short.
format: 1
methodology: iai-pfc-measurement
name: A campaign with a spectrometer

method: real_time
technology: PFPB_L
measured: 2008-03-15
duct: {velocity: 15.0, area: 7.50, temperature: 90, pressure: 745}
cells: 20
production_rate: 1.10
fugitive_fraction: 2.5 %
readings: {file: data/readings.csv, source: Spectrometer export}
events: {file: data/campaign-events.csv}
quality: {detection_limit: 0.008, calibrated_to: 10, leak_rate: 0.01}
uncertainty_sources: {calibration: 2 %, analysis: 10 %, flow: 5 %, collection: 5 %}

# The same cells over the next quarter.
period:
  tier: 3a
  days: 91
  production: 2002
  cell_days: 1820
  log: {file: data/quarter-events.csv}
  start_up_minutes: 0
