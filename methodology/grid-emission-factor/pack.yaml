format: 1
title: Grid emission factor (TOOL07)
version: "4"
source: CDM TOOL07 v07.0, on the emission factor for an electricity system
ex_ante: is_fixed_ex_ante
headline: [OM, BM, CM]
workbook:
  Method: {files: [method, system, pack]}
  Generation and CO2: {files: [units, off_grid]}
  Operating margin: {files: [operating_margin, dispatch]}
  Build margin: {files: [build_margin]}
  Combined margin: {files: [combined_margin, isolated]}
imports:
  - pack: ipcc-fuels

clauses:
  - TOOL07 v07.0, para. 4
  - TOOL07 v07.0, para. 5
  - TOOL07 v07.0, para. 6
  - TOOL07 v07.0, para. 10
  - TOOL07 v07.0, para. 16
  - TOOL07 v07.0, para. 17
  - TOOL07 v07.0, paras. 18 to 20
  - TOOL07 v07.0, para. 24
  - TOOL07 v07.0, para. 25
  - TOOL07 v07.0, para. 26
  - TOOL07 v07.0, paras. 28 to 31
  - TOOL07 v07.0, paras. 32 and 33
  - TOOL07 v07.0, para. 34
  - TOOL07 v07.0, para. 35
  - TOOL07 v07.0, para. 36
  - TOOL07 v07.0, para. 37
  - TOOL07 v07.0, para. 38
  - TOOL07 v07.0, para. 39
  - TOOL07 v07.0, para. 40
  - TOOL07 v07.0, para. 41
  - TOOL07 v07.0, para. 42
  - TOOL07 v07.0, para. 43
  - TOOL07 v07.0, para. 45
  - TOOL07 v07.0, para. 46
  - TOOL07 v07.0, para. 47
  - TOOL07 v07.0, para. 48
  - TOOL07 v07.0, para. 49
  - TOOL07 v07.0, para. 50
  - TOOL07 v07.0, para. 51
  - TOOL07 v07.0, para. 52
  - TOOL07 v07.0, para. 53
  - TOOL07 v07.0, paras. 54 and 55
  - TOOL07 v07.0, paras. 56 and 57
  - TOOL07 v07.0, para. 58
  - TOOL07 v07.0, paras. 59 and 60
  - TOOL07 v07.0, para. 61
  - TOOL07 v07.0, para. 62
  - TOOL07 v07.0, paras. 63 and 64
  - TOOL07 v07.0, paras. 65 to 67
  - TOOL07 v07.0, para. 68
  - TOOL07 v07.0, para. 69
  - TOOL07 v07.0, para. 70
  - TOOL07 v07.0, para. 71
  - TOOL07 v07.0, para. 72
  - TOOL07 v07.0, para. 74
  - TOOL07 v07.0, para. 75
  - TOOL07 v07.0, para. 76
  - TOOL07 v07.0, para. 77
  - TOOL07 v07.0, para. 78
  - TOOL07 v07.0, para. 79
  - TOOL07 v07.0, para. 80
  - TOOL07 v07.0, para. 81
  - TOOL07 v07.0, para. 82
  - TOOL07 v07.0, para. 83
  - TOOL07 v07.0, para. 84
  - TOOL07 v07.0, para. 85
  - TOOL07 v07.0, para. 86
  - TOOL07 v07.0, para. 87
  - TOOL07 v07.0, para. 89
  - TOOL07 v07.0, para. 90
  - TOOL07 v07.0, para. 91
  - TOOL07 v07.0, para. 92
  - TOOL07 v07.0, para. 93
  - TOOL07 v07.0, para. 94
  - TOOL07 v07.0, para. 95
  - TOOL07 v07.0, para. 96
  - TOOL07 v07.0, para. 97
  - TOOL07 v07.0, parameter table 2
  - TOOL07 v07.0, parameter table 3
  - TOOL07 v07.0, parameter table 6
  - TOOL07 v07.0, appendix 1, para. 16
  - TOOL07 v07.0, appendix 1, paras. 19 to 21
  - TOOL07 v07.0, appendix 1, para. 22
  - TOOL07 v07.0, appendix 2
  - TOOL07 v07.0, appendix 3
  - TOOL07 v07.0, appendix 4
not_encoded:
  TOOL07 v07.0, paras. 1 to 3, 7 to 9 and 11 to 14: They give the purpose, the references and an overview, and hold no rule.
  TOOL07 v07.0, paras. 15, 21 to 23 and 27: The author draws the system's border, lists all its units, and subtracts no exports.
  TOOL07 v07.0, paras. 44 and 73: That a choice is documented and kept shows only across several documents.
  TOOL07 v07.0, para. 88 and footnote 3: They guide an argument, and give no formula.
  TOOL07 v07.0, paras. 98 to 101: A programme applies the tool to each of its activities, which is one case each.
  TOOL07 v07.0, paras. 102 to 107, and the tables' sources and frequencies: They concern records, calibration and presentation, which a validator inspects.
  TOOL07 v07.0, appendix 1, paras. 1 to 15, 17 and 18: The survey of off-grid plants is made outside the pack, which takes its totals by class.
  TOOL09, table 2: Its text was not at hand. A case gives its default efficiencies, or takes the earlier ones of TOOL07 v01.1 with a CL.

inputs:
  operating_margin:
    title: Method for the operating margin
    nature: design
    clause: "TOOL07 v07.0, para. 38"
    type: choice
    choices: {simple: Simple, simple_adjusted: Simple adjusted, dispatch: Dispatch data, average: Average}
  project_type:
    title: Kind of project
    clause: "TOOL07 v07.0, para. 86"
    type: choice
    choices: {wind: Wind power, solar: Solar power, other: Any other}
  version:
    title: Rule for the build margin
    help: The earlier rule keeps units over 10 years old, at their own emissions.
    clause: "TOOL07 v07.0, para. 75"
    type: choice
    choices: {acm0002: As in early versions of ACM0002, tool07: As in TOOL07 v07.0}
    default: tool07
  period_number:
    {title: Number of the crediting period, clause: "TOOL07 v07.0, para. 86", type: integer, min: 1, max: 3, default: 1, nature: past}
  host_group:
    title: Group of the host country
    nature: past
    clause: "TOOL07 v07.0, para. 34; TOOL07 v07.0, para. 90"
    type: choice
    choices:
      least_developed: A least developed country
      small_island: A small island developing state
      few_projects: Under 10 registered CDM projects when validation began
      other: None of these

interpretations:
  grid_vintage:
    title: The years that are used
    clause: "TOOL07 v07.0, para. 42; TOOL07 v07.0, para. 75"
    reason: >-
      The operating margin takes the table's last three years, or its last one ex post. The low-cost share takes its last
      five, and the build margin its last, or beside an ex-post operating margin its last before submission.
      Units commissioned on one day are ordered by name.
    affects: [OM_of_units, BM_of_units]
