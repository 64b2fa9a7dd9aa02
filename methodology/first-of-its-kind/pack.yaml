format: 1
title: First of its kind (TOOL23)
version: "2"
source: CDM TOOL23, Additionality of first-of-its-kind project activities
checked_against_text: false
imports:
  - pack: project-dates

fields:
  crediting_years: {title: Length of the crediting period, setting: true, clause: Crediting period, unit: yr, above: 0, max: 30}

inputs:
  crediting_period.years: {like: crediting_years, nature: design}
  crediting_period.renewable: {title: The crediting period can be renewed, clause: Crediting period, type: boolean, nature: design}

tables:
  projects:
    title: Other projects in the area
    nature: past
    help: Write [] if there is none.
    clause: TOOL23, precedents
    key: [name]
    may_be_empty: true
    columns:
      name: {title: Name, type: text, numbered: true, proper_name: true}
      operating_since: {title: Start of commercial operation, type: date, year_only: true}
      same_technology: {title: It uses the project's technology, type: boolean}
      same_output: {title: It delivers the project's output, type: boolean, default: true}

figures:
  is_precedent:
    title: The project came first with the same technology and output
    clause: TOOL23, precedents
    per: [projects]
    formula: row.same_technology and row.same_output and row.operating_since < cutoff
  precedents:
    title: Precedents
    clause: TOOL23, precedents
    formula: "[p.name for p in projects if is_precedent[p]]"

sections:
  details:
    title: First of its kind
    blocks:
      - text: "A precedent has the same technology and output, and began commercial operation before {cutoff}."
        rows: p in projects
        columns:
          Project: "{p.name}"
          Operating since: "{p.operating_since}"
          Same technology: "{p.same_technology}"
          Same output: "{p.same_output}"
          Precedent: "{is_precedent[p]}"
