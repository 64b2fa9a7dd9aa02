"""Measures a financial model of real size: how soon `assess` answers, and how large its workbook and page are.

python tests/benchmarks/finance.py
"""

import random
import shutil
import tempfile
from pathlib import Path

import openpyxl
import yaml
from startup import COMMAND, best, line, process

import cdmrules
from cdmrules.language.source.library import examples

YEARS = range(2007, 2048)


def write_flows(path, items, outlay, seed=1):
    """An outlay over two years, and then items with a different amount in each of 40 years. A third are sales."""
    generator, rows = random.Random(seed), [["Item", *YEARS], ["Capital expenditure", -outlay * 0.6, -outlay * 0.4]]
    for number in range(1, items):
        name, size = (f"Sales {number}", 9000 / items) if number % 3 == 0 else (f"Cost {number}", -2400 / items)
        rows.append([name, "", *(round(size * generator.uniform(0.7, 1.3), 2) for _ in YEARS[1:])])
    path.write_text("\n".join(",".join(map(str, row)) for row in rows), encoding="utf-8")
    return path.name


def model_case(folder, pack, outlay, items=30, alternatives=1):
    """An outlay of 14,000 is eligible. With one of 8,000, some runs make the project attractive."""
    name = f"{pack}-{outlay}-{items}-{alternatives}"
    flows = [{"file": write_flows(folder / f"{name}.csv", items, outlay)}]
    model = {"indicator": "project_irr", "tax_rate": 0.3, "depreciation_years": 15, "cash_flows": flows}
    if pack == "investment-analysis":
        case = {"format": 1, "methodology": pack, "benchmark": 0.12, **model}
        for number in range(1, alternatives):
            rival = write_flows(folder / f"{name}-{number}.csv", items, 5000, seed=number + 1)
            flows.append({"file": rival, "fill": {"alternative": f"Rival {number}"}})
            case["analysis"] = "comparison"
    else:
        case = yaml.safe_load(examples()["smelter-not-additional"].read_text(encoding="utf-8"))
        shutil.copytree(examples()["smelter"].parent / "data", folder / "data", dirs_exist_ok=True)
        flows[0]["fill"] = {"alternative": "project_without_cdm"}
        flows.append({"alternative": "continue", "item": "nothing", "from": 2007, "amount": 0})
        case["additionality"] |= {"discount_rate": 0.12, **model}
    (folder / f"{name}.yaml").write_text(yaml.safe_dump(case, sort_keys=False), encoding="utf-8")
    return folder / f"{name}.yaml"


def assessing(case):
    return process(*COMMAND, "assess", str(case), exit_code=cdmrules.assess(case).exit_code)


def speed(folder):
    smelter = process(*COMMAND, "assess", "smelter")
    for pack in ("investment-analysis", "am00xx"):
        for outlay, verdict in ((14000, "eligible"), (8000, "not_eligible")):
            assert cdmrules.assess(case := model_case(folder, pack, outlay)).verdict == verdict
            line(f"30 items over 40 years in {pack}, {verdict}, against smelter", *best(assessing(case), smelter), "4")
    for measure, small, large in (("items", (30, 1), (300, 1)), ("alternatives", (30, 2), (30, 20))):
        cases = [model_case(folder, "investment-analysis", 14000, *size) for size in (large, small)]
        line(f"Ten times the {measure}", *best(*map(assessing, cases), rounds=2), "12")


def size(folder):
    for pack in ("investment-analysis", "am00xx"):
        case = model_case(folder, pack, 14000)
        book = openpyxl.load_workbook(cdmrules.report(case, case.with_suffix(".xlsx")), read_only=True)
        print(f"| Rows of its workbook, in {pack} | {sum(sheet.max_row for sheet in book):,} | 3,000 | |")
        page = cdmrules.report(case, case.with_suffix(".html"))
        print(f"| Its page, in MB | {page.stat().st_size / 1e6:.2f} | 3 | |", flush=True)


def finance(folder):
    speed(folder)
    size(folder)


if __name__ == "__main__":
    print("| Measure | Result | At most | Times |\n|---|--:|---|---|")
    scratch = Path(tempfile.mkdtemp())
    try:
        finance(scratch)
    finally:
        shutil.rmtree(scratch)
