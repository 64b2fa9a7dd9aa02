"""What the parts of one document are about."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import Finding
from cdmrules.inputs.case import Case
from cdmrules.language.definitions import Expression, Gate
from cdmrules.language.functions.evaluating import Scope
from cdmrules.language.values import Cell

if TYPE_CHECKING:
    from cdmrules.analyses.audit.verify import Verification
    from cdmrules.reports.content.passages.filling import Passages

MANY_MISSING = 8


class Subject:
    """An assessment. Its passages and its audit are costly, so each is made once, when a part first asks."""

    def __init__(
        self, assessment: Assessment, verification: "Verification | None" = None, is_brief: bool = False
    ) -> None:
        self.assessment, self.pack, self.evaluation = assessment, assessment.pack, assessment.evaluation
        self._verification = verification
        self.is_brief = is_brief  # what passed or was assumed is then only counted
        self.drafts: Sequence[Case] = ()  # the earlier versions of the case, for an audit's log
        self.is_handed_in = False  # a document for others has tables and sentences where the terminal has lists
        self.is_final = False  # the copy that is handed in, which does not speak of the work on it
        self.figures_only = False  # its assumptions are those under the figures
        self.explained: set[tuple[str, str]] = set()  # the symbols that the document has explained, with their meanings
        self.folded: Counter[tuple[str, str]] = Counter()  # by a noun and the words that follow it

    @cached_property
    def passages(self) -> "Passages":
        from cdmrules.reports.content.passages.filling import Passages

        return Passages(self.assessment)

    @property
    def audit(self) -> "Verification":
        return self.draw_on_audit()

    def draw_on_audit(self) -> "Verification":
        from cdmrules.analyses.audit.verify import Verification

        self._verification = self._verification or Verification(self.assessment.case, drafts=self.drafts)
        return self._verification

    @property
    def findings(self) -> list[Finding]:
        """The audit's findings once the document has drawn on the audit, so that it gives one count, not two."""
        return list(self._verification.findings.values()) if self._verification else self.assessment.findings

    @property
    def is_barely_begun(self) -> bool:
        """So much is missing that the working would be a list of unknowns."""
        return len(self.assessment.missing) > MANY_MISSING

    @property
    def headline_cells(self) -> list[Cell]:
        return [cell for cell in self.assessment.roots if not isinstance(self.pack[cell[0]], Gate)]

    def text(self, template: Expression, scope: Scope) -> str:
        """A pack's wording, with its values put in."""
        return str(self.evaluation.run(template, scope))
