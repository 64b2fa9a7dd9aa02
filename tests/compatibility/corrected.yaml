# Where a result differs from the one saved with the first release, and why. A path that no longer differs is an error.
- reason: A potroom's new label is now questioned in the year that has it, as well as in the year that lacks it.
  paths: [krasnoyarsk.findings.*]
- reason: The additionality, combined and common-practice tools now cite the version and the paragraph or step of their texts.
  paths: [blank.*.clause, area-iai.*.clause, area-iai.defaults.*.source, kiln.*.clause, kiln.defaults.*.source,
    krasnoyarsk-am00xx.*.clause, krasnoyarsk-am00xx.defaults.*.source, precedents.*.clause,
    precedents.defaults.*.source, smelter-ex-ante.*.clause, smelter-ex-ante.defaults.*.source,
    smelter-mistakes.*.clause, smelter-mistakes.defaults.*.source, smelter-monthly.*.clause,
    smelter-monthly.defaults.*.source, smelter-renewed.*.clause, smelter-renewed.defaults.*.source,
    smelter-undetermined.*.clause, smelter-undetermined.defaults.*.source, smelter.*.clause, smelter.defaults.*.source,
    wind-farm.*.clause, wind-farm.defaults.*.source]
- reason: A case that chooses version 07 of the combined tool is told that this version is unchecked.
  paths: [kiln.findings.version_is_checked]
- reason: >-
    TOOL05 v03.0 takes the more conservative of the grid's and the captive plant's factors (paragraph 31), and the IPCC
    limit that credits less (parameter tables 8 and 9). The first release took a mean, and central values.
  paths: [electricity.values.EF.*, electricity.values.EF_CAP.*, electricity.values.electricity_emissions.*,
    electricity.defaults.*.source, electricity.defaults.fuels.*.value, electricity.interpretations.fuel_defaults]
- reason: The smelter saves electricity, so its coal takes the IPCC's lower CO2 factor, 92.8 t/TJ, in place of 96.1.
  paths: [smelter-ex-ante.defaults.fuels.ef.value, smelter-ex-ante.interpretations.fuel_defaults,
    smelter-ex-ante.values.BE.*, smelter-ex-ante.values.BE_elec*, smelter-ex-ante.values.CER.*, smelter-ex-ante.values.EF.*,
    smelter-ex-ante.values.EF_CAP.*, smelter-ex-ante.values.ER.*, smelter-ex-ante.values.ER_credited.*,
    smelter-ex-ante.values.PE.*, smelter-ex-ante.values.PE_elec.*, smelter-ex-ante.values.electricity_emissions.*]
- reason: The investment analysis now cites the version and the paragraph of its texts.
  paths: [investment.*.clause, investment.defaults.*.source]
- reason: The grid's clauses now cite the paragraphs of TOOL07 v07.0, and its rule for the build margin is the default.
  paths:
    - grid.rules.margin_method_is_allowed.clause
    - grid.defaults.version.*
    - grid.interpretations.grid_vintage.clause
    - smelter-monthly.defaults.grid.version.value
- reason: An assessment of under twenty years with neither a technical life nor a residual value is now noted.
  paths: [kiln.findings.longer_life_is_stated]
