# What has been issued, so that no day is credited twice and no deficit is forgotten.
tables:
  issuances:
    title: The monitoring periods so far, with the CERs issued for each
    help: List a period that earned nothing too, with 0.
    clause: Issuances
    key: [from]
    optional: true
    ex_ante: no
    columns:
      from: {title: First day, type: date, also: [start]}
      to: {title: Last day, type: date, also: [end]}
      cers: {title: CERs issued, unit: tCO2e, min: 0, max: 1e9, also: [issued, CER]}

equations:
  follows_an_issuance:
    title: CERs were issued up to the day before, so no deficit was left then
    clause: Issuances
    takes: {day: date}
    formula: any(i.cers > 0 and issued_until[i] == day for i in issuances)
  reductions_between:
    title: The credited reductions of some days
    clause: Issuances
    takes: {start: date, end: date}
    unit: tCO2e
    formula: >-
      sum(during(ER[y], max(start, credited_from[y]), min(end, credited_until[y])) for y in years
      if days_shared(max(start, first_day[y]), min(end, add_days(last_day[y], 1)), credited_from[y], credited_until[y]) > 0)
  is_recorded:
    title: The case's monitored years reach over all credited days between two dates
    clause: Issuances
    takes: {start: date, end: date}
    formula: >-
      sum(days_shared(max(start, first_day[y]), min(end, add_days(last_day[y], 1)), start_of_credits, end_of_credits)
      for y in monitored_years) == days_shared(start, end, start_of_credits, end_of_credits)
  days_issued:
    title: Days between two dates that an issuance covers
    clause: Issuances
    takes: {start: date, end: date}
    formula: sum(days_shared(i.from, issued_until[i], start, end) for i in issuances)

figures:
  issued_until:
    title: The day after an issuance's period
    clause: Issuances
    per: [issuances]
    working: true
    formula: add_days(row.to, 1)
  request_start:
    title: First day of the time assessed
    clause: Issuances
    working: true
    formula: period_start(first_day[min(years)])
  request_end:
    title: The day after it
    clause: Issuances
    working: true
    formula: period_end(add_days(last_day[max(years)], 1))
  held_issuances:
    title: The issuances whose days the case holds
    clause: Issuances
    working: true
    formula: "[i for i in issuances if is_recorded(i.from, issued_until[i])]"
  is_inside_an_issuance:
    title: The year starts inside an issuance, whose years have been set against each other
    clause: Issuances
    per: [year]
    working: true
    formula: >-
      year > min(years) and balance_stated == 0 and any(i.from < new_year(year) and new_year(year) < issued_until[i]
      for i in held_issuances)
  marks_of_issuances:
    title: The reductions to date at the end of each issuance, and all CERs that were issued
    help: Until the reductions to date are back at the highest of these, nothing more is credited.
    clause: Issuances
    unit: tCO2e
    working: true
    formula: >-
      [reductions_between(start_of_credits, issued_until[i]) for i in held_issuances]
      + [balance_stated[min(years)] + sum(i.cers for i in held_issuances)]
  issuance_is_held:
    title: The case holds the days of an issuance
    clause: Issuances
    per: [issuances]
    working: true
    formula: whole_case(row in held_issuances)
  issued_result:
    title: Reductions in the period of an issuance, from the case's records
    clause: Issuances
    per: [issuances]
    unit: tCO2e
    format: ",.0f"
    applies: issuance_is_held
    formula: whole_case(reductions_between(row.from, issued_until))
  issued_estimate:
    title: The design's estimate for the same days
    clause: Issuances
    per: [issuances]
    unit: tCO2e
    format: ",.0f"
    applies: is_estimated(row.from, issued_until)
    formula: estimate_between(row.from, issued_until)
  last_issuances:
    title: The issuances since the last that earned CERs, which may have left a deficit
    clause: Issuances
    working: true
    formula: >-
      [i for i in issuances if issued_until[i] <= request_start
      and not any(j.cers > 0 and i.from <= j.from and j.from < request_start for j in issuances)]
  unproven_issuances:
    title: Those of them for which the case has neither all records nor a balance
    clause: Issuances
    working: true
    formula: >-
      [i.from for i in last_issuances if not any(issued_until[i] <= new_year(b.year) for b in brought_forward)
      and days_shared(i.from, issued_until[i], start_of_credits, end_of_credits) > 0
      and (not issuance_is_held[i] or whole_case(any(days_missing[y] > 0 for y in years
      if days_shared(i.from, issued_until[i], new_year(y), new_year(y + 1)) > 0)))]
  deficit_of_ledger:
    title: What the ledger's last periods have left to be made good
    help: Each period counts with its own result, which can be lower than its share of a whole year's.
    clause: Issuances
    unit: tCO2e
    working: true
    formula: >-
      max((sum(j.cers - issued_result[j] for j in issuances if i.from <= j.from) for i in issuances
      if request_start == unissued_from and all(issuance_is_held[j] for j in issuances if i.from <= j.from)), default=0)
  issued_in_all:
    title: CERs issued so far
    clause: Issuances
    unit: tCO2e
    format: ",.0f"
    working: true
    formula: sum(i.cers for i in issuances)
  issued_beyond_result:
    title: What has been issued up to an issuance, less the reductions of the same periods
    clause: Issuances
    per: [issuances]
    unit: tCO2e
    working: true
    formula: >-
      row.cers - max(0, issued_result
      - max(0, sum(i.cers - issued_result[i] for i in issuances if i.from < row.from and issuance_is_held[i])))
  unissued_before:
    title: First day after the issuances that start before this one
    clause: Issuances
    per: [issuances]
    working: true
    formula: max([start_of_credits] + [issued_until[i] for i in issuances if i.from < row.from])
  unissued_from:
    title: First day after all issuances
    clause: Issuances
    working: true
    formula: max([start_of_credits] + [issued_until[i] for i in issuances])
  left_from:
    title: First day that is neither issued nor assessed now
    clause: Issuances
    working: true
    formula: min(end_of_credits, max(unissued_from, request_end if has_period else unissued_from))
  repeats_days:
    title: Credited days of the year that have been issued already
    clause: Issuances
    per: [year]
    working: true
    formula: >-
      days_issued(max(first_day, credited_from, request_start), min(add_days(last_day, 1), credited_until, request_end)) > 0
      or given(issued_before) and issued_before > 0 and request_start <= start_of_credits and year == year_of(start_of_credits)
  tonnes_repeated:
    title: The reductions of those days
    clause: Issuances
    unit: tCO2e
    working: true
    formula: >-
      sum(reductions_between(i.from, issued_until[i]) for i in issuances) if given(issuances)
      else issued_before if given(issued_before) else 0

rules:
  issuance_runs_forwards:
    title: An issuance's period ends after it starts
    clause: Issuances
    finding: error
    help: Put the earlier date first.
    per: [issuances]
    holds: row.from <= row.to
    otherwise: "the issuance from {row.from} ends on {row.to}."
  issuances_do_not_overlap:
    title: No day has been issued twice
    clause: Issuances
    finding: CAR
    per: [issuances]
    holds: not any(i.from < row.from and row.from < issued_until[i] for i in issuances)
    otherwise: >-
      The issuance from {row.from} starts before an earlier one ends, on {add_days(unissued_before, -1)}, so days have been
      issued twice. Correct the dates.
    tonnes: whole_case(reductions_between(row.from, min(unissued_before, issued_until)))
  issuances_leave_no_gap:
    title: Each issuance starts where the last one ended
    clause: Issuances
    finding: CL
    per: [issuances]
    holds: row.from <= unissued_before
    otherwise: >-
      No issuance covers {unissued_before} to {add_days(row.from, -1)}. A negative time may have been skipped. List that
      period too, with 0 CERs if it earned none, and keep its records in the case.
  issuance_is_credited:
    title: Each issuance lies in the time that can be credited
    clause: Issuances
    finding: CL
    per: [issuances]
    applies: row.cers > 0
    holds: start_of_credits <= row.from and issued_until <= end_of_credits
    otherwise: >-
      The issuance from {row.from} to {row.to} reaches outside the days that can be credited, which run from
      {start_of_credits} to {add_days(end_of_credits, -1)}. Correct the dates, or say that it belongs to another crediting period.
  issuance_was_earned:
    title: No issuance is materially above the reductions of its period, after earlier deficits
    clause: Issuances
    finding: CAR
    per: [issuances]
    applies: issuance_is_held and row.cers > 0
    holds: >-
      issued_beyond_result <= row.cers * materiality_threshold(row.cers * 365 / days_between(row.from, issued_until))
    otherwise: >-
      {row.cers:,.0f} CERs were issued for {row.from} to {row.to}, which is {issued_beyond_result:,.0f} more than the case's
      records give after earlier deficits. The excess is taken off the next period. Check the figure, the records, and
      that 'calibrations' has no lapse in that time.
    tonnes: issued_beyond_result
  earlier_deficit_is_known:
    title: The case shows what its last periods without CERs left to be made good
    clause: Issuances
    finding: CL
    applies: given(issuances) and has_period
    holds: count(unproven_issuances) == 0
    otherwise: >-
      The period from {unproven_issuances} earned no CERs, and the case lacks some of its records. It may have left a deficit,
      so the CERs are unknown. Add its records, or the balance on the first day of a later year under brought_forward.
  balance_explains_issuance:
    title: A balance brought forward explains a positive period that earned nothing
    clause: Issuances
    finding: CL
    per: [issuances]
    applies: given(brought_forward) and row.cers == 0 and issuance_is_held
    holds: >-
      issued_result <= sum(b.deficit for b in brought_forward if new_year(b.year) <= row.from)
      + sum(max(0, -issued_result[i]) for i in issuances if i.from < row.from and issuance_is_held[i])
    otherwise: >-
      The period from {row.from} reduced {issued_result:,.0f} tCO2e and earned no CERs, which suggests a larger deficit than
      brought_forward states. Check the balance against that period's verification report.
  period_follows_issuances:
    title: The period starts where the last issuance ended
    clause: Issuances
    finding: CL
    applies: has_period and given(issuances)
    holds: request_start <= unissued_from
    otherwise: >-
      No issuance covers {unissued_from} to {add_days(request_start, -1)}, and the period starts after that. A negative time
      may have been skipped. Start the period on {unissued_from}, or list the time between under issuances.
  request_is_new:
    title: No day that is requested has been issued already
    clause: Issuances
    finding: CAR
    audit: true
    applies: has_period or any(repeats_days and (is_claimed('CER', year) or is_claimed('ER', year)) for year in years)
    holds: not any(repeats_days for year in years)
    otherwise: >-
      CERs have been issued already for days of {[y for y in years if repeats_days[y]]} that are requested now.
      {'Verify the period from' if given(issuances) else 'issued_before says so. List the periods under issuances, and verify a period that starts after'}
      {unissued_from if given(issuances) else request_start}, with --period.
    tonnes: tonnes_repeated
  period_is_named:
    title: A case with issuances is verified for a period
    clause: Issuances
    finding: CL
    audit: true
    applies: not has_period and request_is_new
    holds: not any(repeats_days for year in years)
    otherwise: >-
      The figures include days for which CERs have been issued, and no period is given. Verify the new time alone, with
      --period.
    tonnes: tonnes_repeated

sections:
  period_covered:
    blocks:
      - when: count(monitored_years) > 0
        text: "{request_start if has_period else monitored_from} to {add_days(request_end, -1) if has_period else monitored_to}"
  amount_covered:
    blocks:
      - when: count(monitored_years) == count(years) and available(CER_requestable) and not any(repeats_days for year in years)
        text: "{CER_requestable:,.0f} tCO2e"
  ledger:
    title: Ledger of periods
    when: given(issuances) or has_period
    blocks:
      - caption: The monitoring periods, in tCO2e. A figure is n/a where the case does not hold it.
        rows: i in issuances
        columns:
          From: "{i.from}"
          To: "{i.to}"
          Estimate: "{issued_estimate[i]:,.0f}"
          Result: "{issued_result[i]:,.0f}"
          Issued: "{i.cers:,.0f}"
        total: [Issued so far, "", "", "", "{issued_in_all:,.0f}"]
      - when: has_period and available(CER_requestable) and not any(repeats_days for year in years)
        text: >-
          This period, from {request_start} to {add_days(request_end, -1)}, reduces {sum(ER_credited for year in years):,.0f} tCO2e.
          With {opening_balance[min(years)]:,.0f} to be made good from before, {CER_requestable:,.0f} CERs can be requested once
          all findings are closed, and {max(0, -creditable_total):,.0f} are carried on.
      - when: has_period and is_estimated(request_start, request_end)
        text: "The estimate for the same days is {estimate_between(request_start, request_end):,.0f} tCO2e."
      - when: left_from < end_of_credits and end_of_credits < new_year(9000)
        text: "The days from {left_from} to {add_days(end_of_credits, -1)} are left to be credited."
      - when: left_from < end_of_credits and end_of_credits < new_year(9000) and is_estimated(left_from, end_of_credits)
        text: "Their estimate is {estimate_between(left_from, end_of_credits):,.0f} tCO2e."
      - when: left_from >= end_of_credits
        text: No day is left to be credited after these.
