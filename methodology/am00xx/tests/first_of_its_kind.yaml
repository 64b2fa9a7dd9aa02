case: applicability.yaml
set:
  additionality.alternatives.project_without_cdm.barriers: [first_of_its_kind]
  plants:
    - {name: A, country: IN, technology: [HSS, PFPB], own: true}
    - {name: B, country: IN, technology: HSS}
    - {name: C, country: IN, technology: HSS}
    - {name: D, country: IN, technology: HSS}
    - {name: E, country: IN, technology: VSS}
    - {name: F, country: BR, technology: PFPB}
tests:
  neither the project's own plant nor one outside the area is a peer:
    expect: {additionality.first_has_no_peer: pass, additionality.barred.project_without_cdm: true}
  a plant in the area is:
    set: {plants.E.technology: PFPB}
    expect: {additionality.first_has_no_peer: fail, additionality.barred.project_without_cdm: false}
