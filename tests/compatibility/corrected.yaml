# Where a result differs from the one saved with the first release, and why. A path that no longer differs is an error.
# A * stands for a row's labels, or for the names inside the one tool that the reason names.
- reason: A potroom under a new label, 5ou and then 50, is taken as one potroom with a note.
  paths: [krasnoyarsk.findings.new_label_is_declared]
- reason: A case that chooses version 07 of the combined tool is told that this version is unchecked.
  paths: [kiln.findings.version_is_checked]
- reason: An assessment of under twenty years with neither a technical life nor a residual value is now noted.
  paths: [kiln.findings.longer_life_is_stated]
- reason: The grid's build margin follows paragraph 75 of TOOL07 v07.0 by default, in place of ACM0002.
  paths: [grid.defaults.version.value, grid.defaults.version.source, smelter-monthly.defaults.grid.version.value,
    smelter-monthly.defaults.grid.version.source]
- reason: TOOL05 v03.0 settles which IPCC value a fuel takes, so the option counts only where a case states it.
  paths: [electricity.interpretations.fuel_defaults, smelter-ex-ante.interpretations.fuel_defaults]
- reason: >-
    TOOL05 v03.0 takes the more conservative of the grid's and the captive plant's factors (paragraph 31), and the IPCC
    limit that credits less (parameter tables 8 and 9). The first release took a mean, and central values.
  paths: ["electricity.values.EF_CAP.20??", "electricity.values.EF.20??",
    "electricity.values.electricity_emissions.20??", electricity.defaults.fuels.ncv.value,
    electricity.defaults.fuels.ef.value, "electricity.defaults.fuels.ef#2.value"]
- reason: The smelter saves electricity, so its coal takes the IPCC's lower CO2 factor, 92.8 t/TJ, in place of 96.1.
  paths: ["smelter-ex-ante.values.BE_elec.20??", "smelter-ex-ante.values.BE_elec_CC.20??",
    "smelter-ex-ante.values.BE_elec_EC.20??", "smelter-ex-ante.values.BE.20??", "smelter-ex-ante.values.PE_elec.20??",
    "smelter-ex-ante.values.PE.20??", "smelter-ex-ante.values.ER.20??", "smelter-ex-ante.values.ER_credited.20??",
    "smelter-ex-ante.values.CER.20??", "smelter-ex-ante.values.EF_CAP.20??", "smelter-ex-ante.values.EF.20??",
    "smelter-ex-ante.values.electricity_emissions.20??", smelter-ex-ante.defaults.fuels.ef.value]
- reason: Comparing captive use with generation is our own cross-check, and no longer cites TOOL05.
  paths: [smelter-mistakes.checklist.captive_use_is_generated*.clause]
- reason: Electricity consumption cites the paragraphs and tables of TOOL05 v03.0.
  paths: [electricity.defaults.supply.grid_losses.source, electricity.defaults.default_factors.source,
    smelter-mistakes.findings.EF_CAP.clause, smelter-monthly.defaults.supply.grid_ef.source]
- reason: The grid emission factor cites the paragraphs of TOOL07 v07.0.
  paths: [grid.rules.margin_method_is_allowed.clause, grid.interpretations.grid_vintage.clause,
    smelter-mistakes.checklist.grid.grid_has_three_years.clause,
    smelter-mistakes.checklist.grid.grid_has_five_years.clause,
    smelter-mistakes.checklist.grid.build_margin_is_young.clause, smelter-mistakes.checklist.grid.load_is_hourly.clause,
    smelter-monthly.interpretations.grid_vintage.clause]
- reason: The investment analysis cites the paragraphs of TOOL27 v06.0 and TOOL01 v07.0.0.
  paths: [investment.rules.is_not_attractive.clause, investment.defaults.analysis.source,
    investment.defaults.benchmark.source, investment.interpretations.every_item_varied.clause,
    investment.interpretations.judged_by_npv.clause, investment.interpretations.tax_and_debt.clause,
    wind-farm.defaults.investment.analysis.source, wind-farm.defaults.investment.benchmark.source,
    wind-farm.interpretations.every_item_varied.clause, wind-farm.interpretations.judged_by_npv.clause,
    wind-farm.interpretations.tax_and_debt.clause]
- reason: Common practice cites the paragraphs of TOOL24 v03.1.
  paths: [blank.rules.is_not_common.clause, kiln.defaults.common_practice.projects.in_area.source,
    kiln.defaults.common_practice.projects.same_activity.source, precedents.rules.is_not_common.clause,
    precedents.defaults.projects.in_area.source, precedents.defaults.projects.same_activity.source,
    wind-farm.defaults.common_practice.projects.in_area.source,
    wind-farm.defaults.common_practice.projects.same_activity.source]
- reason: The additionality tool cites the paragraphs of TOOL01 v07.0.0.
  paths: [wind-farm.rules.step_0.clause, wind-farm.rules.step_1.clause, wind-farm.rules.step_2_or_3.clause,
    wind-farm.rules.step_4.clause]
- reason: The combined tool cites the version and the step of TOOL02. In AM00XX it stands under 'additionality'.
  paths: [area-iai.rules.additionality.*.clause, area-iai.defaults.additionality.*.source,
    area-iai.interpretations.unlawful_project.clause, kiln.rules.an_alternative_is_left*.clause,
    kiln.rules.project_is_lawful.clause, kiln.rules.cdm_alleviates.clause, kiln.rules.project_is_not_baseline*.clause,
    kiln.rules.no_similar_activities.clause, kiln.rules.not_common_practice.clause,
    kiln.defaults.alternatives.law_unenforced.source, kiln.interpretations.ties_in_investment.clause,
    kiln.interpretations.unlawful_project.clause, krasnoyarsk-am00xx.rules.additionality.*.clause,
    krasnoyarsk-am00xx.defaults.additionality.*.source, krasnoyarsk-am00xx.interpretations.ties_in_investment.clause,
    krasnoyarsk-am00xx.interpretations.unlawful_project.clause, smelter-ex-ante.rules.additionality.*.clause,
    smelter-ex-ante.defaults.additionality.*.source, smelter-ex-ante.interpretations.ties_in_investment.clause,
    smelter-ex-ante.interpretations.unlawful_project.clause, smelter-mistakes.rules.additionality.*.clause,
    smelter-mistakes.findings.additionality.*.clause, smelter-mistakes.defaults.additionality.*.source,
    smelter-mistakes.interpretations.ties_in_investment.clause,
    smelter-mistakes.interpretations.unlawful_project.clause, smelter-mistakes.checklist.additionality.*.clause,
    smelter-monthly.rules.additionality.*.clause, smelter-monthly.defaults.additionality.*.source,
    smelter-monthly.interpretations.unlawful_project.clause, smelter-renewed.rules.additionality.*.clause,
    smelter-renewed.defaults.additionality.*.source, smelter-renewed.interpretations.unlawful_project.clause,
    smelter-undetermined.rules.additionality.*.clause, smelter-undetermined.defaults.additionality.*.source,
    smelter-undetermined.interpretations.unlawful_project.clause, smelter.rules.additionality.*.clause,
    smelter.findings.additionality.*.clause, smelter.defaults.additionality.*.source,
    smelter.interpretations.ties_in_investment.clause, smelter.interpretations.unlawful_project.clause]
- reason: Metered electricity that no production explains is now a CL once it is material to the credits.
  paths: [smelter-monthly.findings.supply_is_explained*]
- reason: A verification asks for calibrations where the case lists none.
  paths: [krasnoyarsk.findings.calibrations_are_given, smelter-mistakes.findings.calibrations_are_given]
- reason: A value that the case gives, and that no result reads, is named in a note.
  paths: [inventory.findings.unread, kiln.findings.unread, smelter.findings.unread, smelter-ex-ante.findings.unread,
    smelter-mistakes.findings.unread, smelter-renewed.findings.unread, smelter-monthly.findings.unread]
- reason: An inventory counts the low-voltage PFCs that its linked campaign measured.
  paths: ["inventory.values.*.North*", "inventory.values.E_*", "inventory.values.intensity.*", inventory.values.base_year_emissions,
    "inventory.values.reduction_achieved.*", "inventory.values.target_progress.*", "inventory.values.uncertainty*",
    "inventory.values.U_total.*", inventory.defaults.potlines.collection_efficiency]
