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
