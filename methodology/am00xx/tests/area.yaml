case: applicability.yaml
set: {iai_plant_counts: {HSS: 60, PFPB: 30, VSS: 10}}
tests:
  five plants in the host:
    set: {plants.F: {country: CN, technology: VSS}}
    expect: {area_level: host, area_plants: 5, plants_at_level: [5, 6, 6, not_applicable], plants_using.HSS: 3,
             common_practice_technology: HSS, technology_is_not_most_frequent: pass, one_technology_is_most_frequent: pass}
  four in the host and one next door:
    set: {plants.E.country: CN, plants.F: {country: BH, technology: HSS}}
    expect: {area_level: neighbours, area_plants: 5, technology_share: 0.6}
  an Annex I neighbour does not count:
    set: {host_country: CN, plants.*.country: CN, plants.E.country: RU}
    expect: {plants_at_level.neighbours: 4, area_level: iai, area_plants: 100, technology_share: 0.6}
  an island names its neighbours:
    set: {plants.E.country: BH, neighbours: [BH]}
    expect: {area_level: neighbours}
  ten on the continent, without Japan or Africa:
    set: &continent
      plants.E.country: BH
      plants.F: {country: AE, technology: HSS}
      plants.G: {country: AE, technology: HSS}
      plants.H: {country: ID, technology: VSS}
      plants.I: {country: IR, technology: VSS}
      plants.J: {country: TJ, technology: VSS}
      plants.K: {country: JP, technology: VSS}
      plants.L: {country: ZA, technology: VSS}
    expect: {area_level: continent, area_plants: 10, technology_share: 0.5}
  nine on the continent:
    set: {<<: *continent, plants.J.country: GH}
    expect: {area_level: iai}
  read the other way, a small continent means the IAI:
    set: {options.area_fallback: continent_first}
    expect: {area_level: iai}
  read the other way, ten on the continent do not:
    set: {<<: *continent, plants.E.country: IN, options.area_fallback: continent_first}
    expect: {area_level: host}
  the IAI's counts are asked for only when needed:
    set: {plant_data_available: false, iai_plant_counts: }
    expect: {verdict: undetermined, missing: [iai_plant_counts]}
  a plant with two technologies counts for both, and a tie is common practice:
    set: {plants.C.technology: [HSS, PFPB], plants.D.technology: PFPB}
    expect: {area_plants: 5, plants_using.PFPB: 3, plants_using.HSS: 3, common_practice_technology: PFPB,
             technology_is_not_most_frequent: fail, one_technology_is_most_frequent: fail}
  a tie that names the project's technology last:
    set: {plants.C.technology: [HSS, VSS], plants.E.technology: VSS, project.current_technology: VSS, project.project_technology: HSS}
    expect: {common_practice_technology: HSS}
  a tie between other technologies:
    set: {plants.C.technology: [HSS, VSS], plants.E.technology: VSS}
    expect: {common_practice_technology: VSS, technology_is_not_most_frequent: pass}
  the IAI's counts hold five plants, as many as are listed:
    set: &iai {plant_data_available: false, iai_plant_counts: {HSS: 3, VSS: 1, PFPB: 1}}
    expect: {iai_counts_are_complete: pass, iai_counts_hold_each_technology: pass, technology_share: 0.6,
             listed_plants_are_used: fail, all_reductions: 317516}
  they hold fewer than are listed:
    set: {<<: *iai, plants.F: {country: "NO", technology: VSS}}
    expect: {iai_counts_are_complete: fail, technology_share: unknown, verdict: undetermined,
             iai_counts_hold_each_technology: not_applicable}
  they hold four, and none is listed:
    set: {<<: *iai, plants: , iai_plant_counts: {HSS: 4}}
    expect: {iai_counts_are_complete: fail, area_plants: unknown, listed_plants_are_used: pass}
  they leave out the project's technology:
    set: {<<: *iai, iai_plant_counts: {HSS: 30, VSS: 1}}
    expect: {iai_counts_are_complete: fail, gates.additionality: unknown}
  they leave out another:
    set: {<<: *iai, iai_plant_counts: {HSS: 30, PFPB: 1}}
    expect: {iai_counts_are_complete: pass, iai_counts_hold_each_technology: fail, undercounted: [VSS]}
  counts that no level needs are not checked:
    set: {iai_plant_counts: {HSS: 1}}
    expect: {iai_counts_are_complete: not_applicable, iai_counts_hold_each_technology: not_applicable, verdict: eligible,
             listed_plants_are_used: not_applicable, neighbours_are_near: not_applicable, own_plant_is_listed_once: pass,
             novelty_agrees_with_plants: not_applicable}
  too few plants are listed to make an area:
    set: {<<: *continent, plants.J.country: GH, plant_data_available: false}
    expect: {listed_plants_are_used: pass}
  a continent's worth is set aside:
    set: {<<: *continent, plant_data_available: false}
    expect: {listed_plants_are_used: fail}
  a neighbour across a strait:
    set: {neighbours: [LK, CN, IN]}
    expect: {neighbours_are_near: pass, neighbours_are_complete: not_applicable}
  neighbours far away, on the continent and off it:
    set: {neighbours: [LK, KR, BR]}
    expect: {neighbours_are_near: fail, far_neighbours: [KR, BR]}
  a land border with a plant is left out:
    set: {plants.E.country: CN, plants.F: {country: LK, technology: HSS}, neighbours: [LK]}
    expect: {neighbours_are_complete: fail, plants_left_out: [E]}
  and is named:
    set: {plants.E.country: CN, neighbours: [LK, CN]}
    expect: {neighbours_are_complete: pass}
  the project's plant is listed twice:
    set: {plants.B.own: true, plants.C.own: false}
    expect: {own_plant_is_listed_once: fail, own_plants: [A, B]}
  first of its kind beside a plant of that kind:
    set: &first {additionality.alternatives.project_without_cdm.barriers: [first_of_its_kind]}
    expect: &struck {additionality.first_has_no_peer: fail, novelty_agrees_with_plants: not_applicable}
  a technology that is not available, beside a plant that has it:
    set: {additionality.alternatives.project_without_cdm.barriers: [technology_unavailable]}
    expect: {novelty_agrees_with_plants: fail, peers: [E]}
  first of its kind by version 07:
    set: {additionality.tool: combined-v07, additionality.first_of_its_kind.projects: []}
    expect: *struck
  the only such plants are the project's own and one outside the area:
    set: {<<: *first, plants.A.technology: [HSS, PFPB], plants.E.technology: VSS, plants.F: {country: CN, technology: PFPB}}
    expect: {novelty_agrees_with_plants: pass}
  the IAI's counts hold one of that kind:
    set: {<<: *first, plant_data_available: false, plants: , iai_plant_counts: {HSS: 9, PFPB: 1}}
    expect: *struck
  or one of a technology that is said not to be available:
    set:
      additionality.alternatives.project_without_cdm.barriers: [technology_unavailable]
      plant_data_available: false
      plants:
      iai_plant_counts: {HSS: 9, PFPB: 1}
    expect: {novelty_agrees_with_plants: fail}
  and none:
    set: {<<: *first, plant_data_available: false, plants: , iai_plant_counts: {HSS: 9}}
    expect: {novelty_agrees_with_plants: pass}
