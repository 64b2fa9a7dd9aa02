"""The round figures of AM00XX's own tests, month by month. A good month earns 5,000 x 7.97 / 3 tonnes."""

import yaml

from support import ROOT, write

MONTH = 5000 * 7.97 / 3
GOOD = {"production": 5000, "aef": 0.25, "aed": 2, "electricity": 14}
SUPPLY = [{"year": "2008-2010", "grid_mwh": 840000, "grid_ef": 0.8, "grid_losses": "5 %", "captive_mwh": 0}]
METER = {"instrument": "Scale", "calibrated": "2007-12-01", "valid_until": "2017-12-31"}


def design():
    written = yaml.safe_load((ROOT / "methodology/am00xx/tests/applicability.yaml").read_text(encoding="utf-8"))
    return saved("design.yaml", {"format": 1, "methodology": "am00xx", **written["case"]})


def months(count=12, **changed):
    """`m3={...}` changes March."""
    return [{"month": f"2008-{at:02}", **GOOD, **changed.get(f"m{at}", {})} for at in range(1, count + 1)]


def monitored(name="case.yaml", **more):
    return saved(name, {"extends": design(), "monitoring": months(), "supply": SUPPLY, "calibrations": [METER], **more})


def saved(name, case):
    return write(name, yaml.safe_dump(case, sort_keys=False))


def named(result, start):
    return [finding for finding in result.findings if finding["name"].startswith(start)]
