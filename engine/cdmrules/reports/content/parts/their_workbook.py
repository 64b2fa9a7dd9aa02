"""What the audit of a calculation workbook found: the way from its total to ours, and what was matched."""

from collections.abc import Iterator

from cdmrules.common.text import counted, listed
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Paragraph, Table

MOST_LINES = 40


def their_workbook(subject: Subject) -> Iterator[Block]:
    if not (audit := subject.audit.workbook):
        return
    data = audit.to_dict()
    if data["their_total"] is not None and data["our_total"] is not None:
        rows = [[f"The total in {data['file']}", f"{data['their_total']:,.1f}"]]
        rows += [[f"Repairing {listed(own['cells'], 4)}", f"{-own['tonnes']:+z,.1f}"] for own in data["causes"]]
        rows += [["Unexplained", f"{-data['unexplained']:+,.1f}"]] if data["unexplained"] else []
        rows.append(["Recomputed", f"{data['our_total']:,.1f}"])
        yield Table(["Step", subject.pack.result_unit], rows, "From the workbook's total to the recomputed one", True)
    agrees = {own["cell"]: own["agrees"] for own in data["matched"]}
    rows = []
    for match in audit.shown_matches:
        differing = [str(at).rpartition("!")[2] for at, _, _ in match.wanted() if not agrees[str(at)]]
        name = ", ".join([match.ours.definition.title, *match.ours.labels])
        rows.append([str(match.line), next(iter(match.line.labels), ""), name, listed(differing, 4) or "none"])
    rows.sort(key=lambda row: row[-1] == "none")
    rest = f" The first {MOST_LINES} lines are shown, and the JSON has every cell." if len(rows) > MOST_LINES else ""
    yield Paragraph(
        f"{counted(len(agrees), 'cell')} were matched to the case, of which {sum(agrees.values()):,} agree.{rest}"
    )
    yield Table(["Cells", "Their label", "Taken as", "Cells that differ"], rows[:MOST_LINES], "What was matched")
