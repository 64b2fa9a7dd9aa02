"""Many cases at once. One bad file does not stop the rest."""

import os
from contextlib import suppress
from functools import partial
from pathlib import Path

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment import findings
from cdmrules.analyses.assessment.results import PortfolioRow, SummaryRow, WholeRow
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.corrections import corrected
from cdmrules.analyses.numbers import json_amount
from cdmrules.analyses.second_opinion import chain
from cdmrules.common.parallel import map_in_order
from cdmrules.common.problems import InputError, Place, fault
from cdmrules.common.progress import progress
from cdmrules.inputs.cases.reader import CASE_FILES, Setting, find_case, read_case
from cdmrules.inputs.files.grids import WORKBOOKS
from cdmrules.inputs.files.workbooks import CASE_SHEET, open_workbook

WORTH_A_POOL = 40


def case_files(names: list[str]) -> list[str]:
    """Folders stand for the cases in them, and patterns are expanded, which a Windows shell leaves to us."""
    found: list[str] = []
    for name in names:
        path = Path(name)
        if os.path.isdir(path) or (set("*?") & set(path.name) and not os.path.exists(path)):
            listing = path.iterdir() if os.path.isdir(path) else path.parent.glob(path.name.replace("**", "*"))
            inside = [str(file) for file in sorted(listing) if _is_case(file)]
            if not inside:
                raise fault(Place(name), "there is no case here.", "A case is a .yaml, .json or .xlsx file.")
            found += inside
        else:
            found.append(name)
    return found


def _is_case(path: Path) -> bool:
    if path.suffix.lower() not in CASE_FILES or path.name.startswith(("~$", ".")) or not path.is_file():
        return False
    with suppress(InputError):  # a damaged workbook gets its row and its message
        return path.suffix.lower() not in WORKBOOKS or CASE_SHEET in map(str.casefold, open_workbook(path, None).names)
    return True


def _row(name: str, search: tuple[Path, ...], settings: list[Setting], whole: bool, rete: bool) -> PortfolioRow:
    file = Path(name).name if os.path.isabs(name) else Path(name).as_posix()
    try:
        assessment = Assessment(corrected(read_case(find_case(name), search, settings)))
        if rete:
            chain(assessment)
        if whole:
            row: WholeRow = {"file": file, **assessment.to_dict()}
            return row
        return _summary(file, assessment)
    except InputError as error:
        folder = os.path.dirname(name) if os.path.isabs(name) else None
        return {"file": file, "error": str(error).replace(folder + os.sep, "") if folder else str(error)}


def _summary(file: str, assessment: Assessment) -> SummaryRow:
    return {
        "file": file,
        "verdict": assessment.verdict,
        "gates": assessment.gates,
        "open_findings": findings.count_open(assessment.findings),
        "figure": assessment.pack.result,
        "total": json_amount(result_total(assessment.evaluation)),
        "unit": assessment.pack.result_unit,
    }


def assess_all(
    names: list[str], search: tuple[Path, ...], settings: list[Setting], whole: bool, rete: bool
) -> list[PortfolioRow]:
    work = partial(_row, search=search, settings=settings, whole=whole, rete=rete)
    rows = []
    with progress("Assessing", len(names), len(names) > 200) as advance:
        for row in map_in_order(work, names, parallel=len(names) >= WORTH_A_POOL and not rete):
            rows.append(row)
            advance(1)
    return rows


def exit_code(rows: list[PortfolioRow], strict: bool = False) -> int:
    codes = {2 if "error" in row else findings.exit_code(row["verdict"], row["open_findings"], strict) for row in rows}
    return next((code for code in (2, 1, 3) if code in codes), 0)
