# Cross-checks of the geographical area, and of what the case claims about it.
figures:
  listed_plants:
    title: The plants that the case lists, if any
    clause: Step 1, geographical area
    working: true
    formula: "[p for p in plants] if given(plants) else []"
  listed_users:
    title: Listed plants that use a technology
    clause: Step 1, geographical area
    per: [technology]
    working: true
    formula: count(p for p in listed_plants if technology in p.technology)
  undercounted:
    title: Technologies of which the IAI's counts hold fewer plants than the case lists
    clause: Step 1, geographical area
    working: true
    formula: "[t for t in all_technologies if users_in_area['iai', t] < listed_users[t]]"
  far_neighbours:
    title: Named neighbours that neither border the host nor lie near it
    clause: Step 1, geographical area
    working: true
    formula: >-
      [c for c in neighbours
      if c != host_country and c not in countries[host_country].neighbours and c not in nearby[host_country].near]
  plants_left_out:
    title: Listed plants across a land border that the named neighbours leave out
    clause: Step 1, geographical area
    working: true
    formula: >-
      [p.name for p in listed_plants if p.country in countries[host_country].neighbours and p.country not in neighbours
      and outside_annex_i(p.country, start_year)]
  own_plants:
    title: Plants marked as the project's own
    clause: Step 1, geographical area
    working: true
    formula: "[p.name for p in listed_plants if given(p.own) and p.own]"
  peers:
    title: Other plants of the area that use the project's technology
    clause: Step 2, barriers
    working: true
    formula: >-
      [p.name for p in listed_plants if project.project_technology in p.technology and p.name not in own_plants
      and (area_level == 'iai' or in_area[p, area_level])]
  claims_of_novelty:
    title: The project's barriers that deny that its technology is in the area
    clause: Step 2, barriers
    working: true
    formula: "[b for b in additionality.barriers['project_without_cdm'] if b in ['first_of_its_kind', 'technology_unavailable']]"
  all_reductions:
    title: Reductions that rest on the project's eligibility
    clause: Emission reductions, eq. 14
    unit: tCO2e
    working: true
    formula: sum(CER for year in years)

rules:
  iai_counts_are_complete:
    title: The IAI's counts hold at least five plants, and no fewer than the case lists
    clause: Step 1, geographical area
    finding: CAR
    applies: area_level == 'iai'
    holds: >-
      plants_in_area['iai'] >= max(enough_plants, count(listed_plants)) and project.project_technology not in undercounted
    otherwise: >-
      iai_plant_counts adds up to {plants_in_area['iai']}, with {users_in_area['iai', project.project_technology]} of
      {project.project_technology}. An area needs at least {enough_plants} plants, and the case itself lists
      {count(listed_plants)}, with {listed_users[project.project_technology]} of {project.project_technology}. Give the
      counts of all plants in the IAI's statistics, for every technology.
  iai_counts_hold_each_technology:
    title: The IAI's counts hold the listed plants of each technology
    clause: Step 1, geographical area
    finding: CL
    applies: area_level == 'iai' and iai_counts_are_complete
    holds: count(undercounted) == 0
    otherwise: >-
      iai_plant_counts holds fewer plants of {undercounted} than the table plants lists. A count may be missing or
      mistyped. Correct it, or show that those plants do not report to the IAI.
    tonnes: all_reductions
  listed_plants_are_used:
    title: A list that is long enough to make an area is not set aside
    clause: Step 1, geographical area
    finding: CL
    applies: not plant_data_available
    holds: >-
      count(p for p in listed_plants if in_area[p, 'neighbours']) < enough_plants
      and count(p for p in listed_plants if in_area[p, 'continent']) < enough_on_continent
    otherwise: >-
      plant_data_available is false, so the IAI's counts decide, yet the table plants lists enough plants to make an
      area. Set it to true, or show which data are lacking.
    tonnes: all_reductions
  neighbours_are_near:
    title: The named neighbours lie near the host
    clause: Step 1, geographical area
    finding: CL
    applies: given(neighbours)
    holds: count(far_neighbours) == 0
    otherwise: >-
      neighbours names {[countries[c].name for c in far_neighbours]}, with no border with {countries[host_country].name}
      and no town within 1,000 km of one there (cdmrules' own limit). Check the codes: they choose the plants of the area.
    tonnes: all_reductions
  neighbours_are_complete:
    title: The named neighbours leave out no land border that has a plant
    clause: Step 1, geographical area
    finding: CL
    applies: given(neighbours) and plant_data_available and area_level != 'host'
    holds: count(plants_left_out) == 0
    otherwise: >-
      neighbours replaces the land borders, and so leaves out {plants_left_out}. The draft takes all neighbouring
      countries outside Annex I. Add the missing ones, or remove neighbours.
    tonnes: all_reductions
  own_plant_is_listed_once:
    title: The project's own plant is counted once
    clause: Step 1, geographical area
    finding: CL
    applies: plant_data_available
    holds: count(own_plants) <= 1
    otherwise: "In plants, {own_plants} are all marked 'own: true', and each counts as a plant. Give a smelter one row."
    tonnes: all_reductions
  novelty_agrees_with_plants:
    title: A technology that is said to be new to the area is not in use there
    clause: Step 2, barriers
    finding: CL
    applies: not is_renewed and count(claims_of_novelty) > 0
    holds: count(peers) == 0 and (area_level != 'iai' or plants_using[project.project_technology] == 0)
    otherwise: >-
      The project claims the barrier {claims_of_novelty:phrase}, yet {project.project_technology} is used in the area by
      {peers if count(peers) > 0 else ['plants in iai_plant_counts']}. Drop the barrier, or show that they came later
      or differ in kind.
    tonnes: all_reductions
