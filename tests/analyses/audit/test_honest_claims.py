"""Both sides of `verify` on random reports, whose figures come from the slope method as written out here."""

import random

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.checks import check_claims
from cdmrules.analyses.audit.claimant import Claimant
from cdmrules.analyses.audit.findings import from_checks, from_materiality
from cdmrules.analyses.audit.materiality import materiality_of
from cdmrules.inputs.cases.reader import read_case
from support import write

DIGITS = {"production": 0, "aef": 2, "aed": 2, "baseline_aef": 2, "baseline_aed": 2, "slope": 3, "c2f6_ratio": 3}


def report(generator):
    """The table as printed, and the honest claims by symbol, year and potline."""
    uniform, lines, claims = generator.uniform, [",".join(["year", "potline", "technology", *DIGITS])], {}
    common = {"slope": uniform(0.03, 0.14), "c2f6_ratio": uniform(0.04, 0.06), "baseline_aed": uniform(2, 3)}
    for potline in range(generator.randint(1, 4)):
        row = common | {"production": uniform(2e4, 6e4), "aef": uniform(0.2, 0.6), "aed": uniform(1.5, 2)}
        row["baseline_aef"] = uniform(0.7, 1.2)
        lines.append(",".join([f"2008,{potline},VSS", *(f"{row[name]:.{n}f}" for name, n in DIGITS.items())]))
        per_minute = row["production"] * row["slope"] * (6500 + 9200 * row["c2f6_ratio"]) / 1000
        baseline, project = row["baseline_aef"] * row["baseline_aed"], row["aef"] * row["aed"]
        for symbol, minutes in (("BE", baseline), ("PE", project), ("ER", baseline - project)):
            claims[f"{symbol}_potline", potline] = per_minute * minutes
            claims[symbol, ""] = claims.get((symbol, ""), 0) + per_minute * minutes
    write("table.csv", "\n".join(lines))
    return {key: f"{value:.0f}" for key, value in claims.items()}


def case_with(claims):
    rows = (f"{symbol},2008,{potline},{value}" for (symbol, potline), value in claims.items())
    write("claims.csv", "\n".join(["symbol,year,potline,value", *rows]))
    return write("a.yaml", "format: 1\nmethodology: ji-pfc-slope\nmonitoring: {file: table.csv}\nclaimed: claims.csv\n")


def test_honest_claims_raise_a_car_less_than_once_in_200_cases(here):
    generator, alarms, judged = random.Random(1), 0, 0
    while judged < 201:
        assessment = Assessment(read_case(here / case_with(report(generator))))
        checks = check_claims(assessment)
        weighed = materiality_of(assessment, checks, Claimant(assessment.evaluation))
        if not any(entry["material"] for entry, _, _ in weighed):
            findings = [*from_checks(assessment.pack, checks, weighed), *from_materiality(weighed, checks)]
            judged, alarms = judged + 1, alarms + any(finding.kind == "CAR" for finding in findings)
    assert alarms <= 1


def test_every_material_overstatement_raises_a_car(here):
    generator = random.Random(2)
    for _ in range(30):
        report(generator)
        printed = [line.split(",")[3:] for line in (here / "table.csv").read_text().splitlines()[1:]]
        true = sum(
            p * s * (6.5 + 9.2 * r) * (bf * bd - f * d) for p, f, d, bf, bd, s, r in (map(float, x) for x in printed)
        )
        claimed = true / (1 - 0.02) * generator.choice([1.001, 1.01, 1.2])
        coarse = f"{-(-claimed // 10_000) / 100:.2f}e6"  # rounded up to two digits, or one
        result = cdmrules.verify(case_with({("ER", ""): generator.choice([f"{claimed + 1:.0f}", coarse])}))
        assert (result.exit_code, result.materiality[0]["material"]) == (1, True)
        assert result.checks[0]["status"] != "agrees"
