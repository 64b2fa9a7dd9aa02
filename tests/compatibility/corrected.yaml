# Where a result differs from the one saved with the first release, and why. A path that no longer differs is an error.
- reason: A potroom's new label is now questioned in the year that has it, as well as in the year that lacks it.
  paths: [krasnoyarsk.findings.*]
