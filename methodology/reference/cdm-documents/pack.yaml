format: 1
title: The outlines of the project design document and the monitoring report
version: "1"
source: The order of the CDM's forms
library: part
imports: [{pack: crediting}, {pack: countries}, {pack: renewal}]  # import them first yourself, to adapt them

figures:
  host_country: {title: Code of the host country, clause: PDD, working: true, stand_in: needed, formula: "''"}

# A methodology fills these sections by defining its own under the same names.
sections:
  project_in_brief: {blocks: []}
  pdd_technology:
    title: A.3. Technologies and measures
    blocks: [{gap: "the equipment that is installed, and any transfer of technology", name: technology}]
  pdd_reference:
    title: B.1. Methodology and tools
    blocks: [{gap: "the methodology and the tools, with their versions", name: methodology}]
  pdd_applicability: {title: B.2. Applicability, blocks: [{insert: gates}]}
  pdd_boundary:
    title: B.3. Sources and gases in the project boundary
    blocks: [{gap: "the sources and gases inside the boundary", name: boundary}]
  pdd_baseline:
    title: B.4. Establishment and description of the baseline scenario
    blocks: [{gap: "the baseline scenario, and how it was selected", name: baseline}]
  pdd_additionality: {title: B.5. Demonstration of additionality, blocks: [{sections: [details]}]}
  pdd_choices:
    title: B.6.1. Explanation of methodological choices
    blocks: [{text: Appendix 3 lists the readings of the methodology that are taken and the default values that are applied.}]
  pdd_calculation: {title: B.6.3. Ex-ante calculation of emission reductions, blocks: [{sections: [main_equations]}]}
  pdd_lifetime:
    title: C.2. Expected operational lifetime
    blocks: [{gap: the expected operational lifetime of the project, name: operational_lifetime}]
  pdd_crediting_limits: {blocks: []}
  main_equations: {blocks: [{equations: [ER, ER_credited, CER], one_legend: true}]}
  further_equations: {blocks: [{insert: equations}]}
  financial_statement: {blocks: []}
  workings: {blocks: []}
