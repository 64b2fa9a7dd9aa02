# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: common-practice
name: Common practice for a 50 MW wind farm

project: {capacity: 50, start: 2012-01-10}
projects:
  - {name: Farm A, capacity: 30, operating_since: 2008-04-01, cdm: false, different_technology: false}
  - {name: Farm B, capacity: 75, operating_since: 2009-10-01, cdm: false, different_technology: true}
  - {name: Farm C, capacity: 48, operating_since: 2010-02-01, cdm: true, different_technology: false}
  - {name: Farm D, capacity: 12, operating_since: 2006-06-01, cdm: false, different_technology: false}
  - {name: Farm E, capacity: 60, operating_since: 2012-08-01, cdm: false, different_technology: false}
