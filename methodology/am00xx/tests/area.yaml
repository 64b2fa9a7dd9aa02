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
