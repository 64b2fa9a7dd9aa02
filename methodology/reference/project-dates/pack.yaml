format: 1
title: The date before which other projects count as precedents
version: "2"
source: CDM TOOL23 and TOOL24
library: part

inputs:
  project.start: {title: Start of the project, clause: Starting date, type: date, year_only: true, nature: past}
  project.pdd_published:
    title: Publication of the PDD
    nature: past
    clause: Starting date
    type: date
    default: project.start

figures:
  cutoff:
    title: The earlier of the PDD's publication and the project's start
    clause: Starting date
    working: true
    formula: min(project.start, project.pdd_published)

equations:
  oddly_late:
    title: A project is too late to count, but by a date that may be mistyped
    help: "The limits are ours: operation over 20 years after the project's start, or a PDD over 5 years before it."
    clause: Our cross-checks
    takes: {since: date, start: date, limit: date}
    formula: since > add_years(start, 20) or limit <= since and since < start and limit < add_years(start, -5)
