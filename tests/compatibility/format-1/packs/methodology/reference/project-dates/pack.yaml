format: 1
title: The date before which other projects count as precedents
version: "1"
source: CDM TOOL23 and TOOL24
library: part

inputs:
  project.start: {title: Start of the project, clause: Starting date, type: date, year_only: true}
  project.pdd_published:
    title: Publication of the PDD
    clause: Starting date
    type: date
    default: project.start

figures:
  cutoff:
    title: The earlier of the PDD's publication and the project's start
    clause: Starting date
    working: true
    formula: min(project.start, project.pdd_published)
