constants:
  enough_plants: {title: Plants that an area needs, value: 5, clause: "Step 1, geographical area"}
  enough_on_continent: {title: Plants that a continent needs, value: 10, clause: "Step 1, geographical area"}

references:
  nearby:
    title: Countries that lie near each other
    help: Near means towns of 15,000 people within 1,000 km of each other. The distance is cdmrules' own.
    clause: Step 1, geographical area
    source: Worked out from GeoNames (CC BY 4.0)
    date: undated copy
    key: [code]
    file: nearby.csv
    columns:
      code: {title: ISO 3166 code, type: text}
      near: {title: Countries near it, type: text, many: true}

dimensions:
  level: {title: Level of the area, labels: "['host', 'neighbours', 'continent', 'iai']"}
  technology: {title: Technology, labels: all_technologies}

figures:
  all_technologies:
    title: The smelting technologies
    clause: Definitions
    working: true
    formula: "[t.id for t in technologies]"
  start_year:
    title: Year of the project's start
    clause: Applicability, second condition
    working: true
    formula: calendar_year(project.start)
  in_area:
    title: The plant is in the area at this level
    clause: Step 1, geographical area
    per: [plants, level]
    working: true
    cases:
      - when: row.country == host_country
        then: "true"
      - when: level == 'host'
        then: "false"
      - when: level == 'neighbours'
        then: row.country in neighbours and outside_annex_i(row.country, start_year)
      - then: >-
          countries[row.country].continent == countries[host_country].continent
          and outside_annex_i(row.country, start_year)
  plants_at_level:
    title: Plants at each level of the area
    clause: Step 1, geographical area
    per: [level]
    applies: plant_data_available and level != 'iai'
    formula: count(p for p in plants if in_area[p, level])
  area_level:
    title: Level of the geographical area
    margins:
      - vary: ["plants_at_level['host']", "plants_at_level['neighbours']", "plants_at_level['continent']"]
        way: up
        when: plant_data_available and area_level != 'host'
        says: "{spelled} more plant{plural} in the host country would narrow the area."
      - vary: ["plants_at_level[area_level]", "plants_at_level['continent']"]
        way: down
        when: area_level != 'iai'
        says: "{spelled} plant{plural} fewer in the area would widen it."
    clause: Step 1, geographical area
    cases:
      - when: not plant_data_available
        then: "'iai'"
      - when: options.area_fallback == 'continent_first' and plants_at_level['continent'] < enough_on_continent
        then: "'iai'"
      - when: plants_at_level['host'] >= enough_plants
        then: "'host'"
      - when: plants_at_level['neighbours'] >= enough_plants
        then: "'neighbours'"
      - when: plants_at_level['continent'] >= enough_on_continent
        then: "'continent'"
      - then: "'iai'"
  plants_in_area:
    title: Plants in an area of this level
    clause: Step 1, geographical area
    per: [level]
    working: true
    formula: sum(r.plants for r in iai_plant_counts) if level == 'iai' else plants_at_level
  users_in_area:
    title: Those that use a technology
    clause: Step 1, geographical area
    per: [level, technology]
    working: true
    cases:
      - when: level == 'iai'
        then: sum(r.plants for r in iai_plant_counts if r.technology == technology)
      - then: count(p for p in plants if in_area[p, level] and technology in p.technology)
  area_plants:
    title: Plants in the area
    clause: Step 1, geographical area
    formula: provided(plants_in_area[area_level], iai_counts_are_complete)
  plants_using:
    title: Plants in the area that use a technology
    clause: Step 1, geographical area
    per: [technology]
    formula: provided(users_in_area[area_level, technology], iai_counts_are_complete)
  technology_share:
    title: Share of the area's plants that use the current technology
    clause: Applicability, third condition
    format: ".1%"
    formula: plants_using[project.current_technology] / area_plants
  most_plants:
    title: Plants that use the most frequent technology
    clause: Step 4, most frequent technology
    working: true
    formula: max(plants_using for technology in all_technologies)
  most_frequent:
    title: The most frequent technologies
    clause: Step 4, most frequent technology
    working: true
    formula: "[technology for technology in all_technologies if plants_using == most_plants]"
  common_practice_technology:
    title: The common-practice technology of the area
    clause: Step 4, most frequent technology
    cases:
      - {when: count(most_frequent) > 1 and project.project_technology in most_frequent, then: project.project_technology}
      - {then: first(most_frequent)}
