case: exits.yaml
tests:
  sound flows:
    expect: {investment_is_a_cost: pass, outlay_is_earned_back: pass, discount_rate_is_usual: pass, project_income: 604.5}
  an income of just half the outlay, and a rate of just 30%:
    set: {cash_flows.project_without_cdm.investment.amount: -1209, discount_rate: 30 %, cash_flows.other_technology.amount: 0}
    expect: {outlay_is_earned_back: pass, discount_rate_is_usual: pass, investment_is_a_cost.other_technology: pass}
  an investment with no sign, a zero too many, and a high rate:
    set: {cash_flows.other_technology.investment.amount: 50, cash_flows.project_without_cdm.investment.amount: -1210, discount_rate: 31 %}
    expect: {investment_is_a_cost.other_technology: fail, outlay_is_earned_back: fail, discount_rate_is_usual: fail}
  first of its kind beside an earlier project, in version 02:
    set:
      alternatives.project_without_cdm.barriers: [first_of_its_kind]
      first_of_its_kind.projects: [{operating_since: 2000-01-01, same_technology: true}]
    expect: {first_has_no_peer: fail, barred.project_without_cdm: false}
  and beside one in the list for common practice, in version 07:
    set:
      tool: combined-v07
      first_of_its_kind.projects: []
      crediting_period: {years: 10, renewable: false}
      common_practice: {project: {capacity: 1}, projects: [{capacity: 9, operating_since: 2000-01-01, cdm: false, different_technology: false}]}
    expect: {first_has_no_peer: fail, is_first: false, other_version_agrees: pass}
  an answer that the version ignores:
    set: {tool: combined-v07, similar_activities: common}
    expect: {other_version_agrees: fail}
  a rate just above 30%:
    set: {discount_rate: 30.1 %}
    expect: {discount_rate_is_usual: fail}
  a count that version 02 ignores:
    set:
      common_practice.project.capacity: 1
      common_practice.projects:
        [&same {capacity: 1, operating_since: 2000-01-01, cdm: false, different_technology: false}, *same, *same, *same]
    expect: {other_version_agrees: fail, verdict: eligible}
  the flows of a project that a barrier stops are not questioned:
    set: {alternatives.project_without_cdm.barriers: [grants_only]}
    expect: {outlay_is_earned_back: not_applicable}
