"""A file's entry becomes a sheet, with each doubt about it settled or asked."""

from cdmrules.common.problems import Faults, InputError, fault
from cdmrules.common.yamlfile import Map
from cdmrules.inputs.layout.from_file import lay_out, open_file
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.layout.stray_units import remarks_of
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.doubts.headings import ask_about_headings
from cdmrules.inputs.tables.doubts.open_bills import with_ends
from cdmrules.inputs.tables.doubts.repeats import without_repeats
from cdmrules.inputs.tables.doubts.running_totals import without_running_totals
from cdmrules.inputs.tables.doubts.wording import (
    ask_about_last_line,
    ask_about_mistakes,
    ask_about_unknown_words,
    with_dates_for_words,
)
from cdmrules.language.definitions import ReferenceTable


def sheet_of_file(entry: Map, origin: str, columns: Columns, values: ValueReader, faults: Faults) -> Sheet:
    table, case = columns.table, values.case
    vocabulary = columns.vocabulary(case.pack.units)
    if isinstance(table, ReferenceTable):
        if not table.file:
            remedy = "Name a CSV file in the pack's folder with 'file:', in place of 'rows:'."
            raise fault(entry.place, f"{table.name}: the rows of a reference table cannot name a file.", remedy)
        return lay_out(open_file(table.name, entry, vocabulary, case), columns.labels, case, faults)
    file, asked_before = open_file(table.name, entry, vocabulary, case, origin), len(case.questions)
    try:
        sheet = lay_out(file, columns.labels, case, faults)
    except InputError:
        if len(case.questions) == asked_before and (file.account.headings or not file.account.has_header):
            ask_about_headings(file, columns, values)
        raise
    ask_about_headings(file, columns, values)
    ask_about_mistakes(sheet, remarks_of(file.grid), columns, file.options, case)
    ask_about_last_line(sheet, columns, file.options, case)
    ask_about_unknown_words(sheet, columns, values)
    sheet = with_dates_for_words(sheet, columns, case)
    for step in (without_repeats, without_running_totals, with_ends):
        sheet = step(sheet, columns, file.options, case)
    return sheet
