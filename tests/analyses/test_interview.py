from cdmrules.analyses.interview import Interview
from cdmrules.evaluation.display import show
from cdmrules.inputs.cases.reader import find_case, read_case


def test_an_interview_reaches_the_verdict_and_skips_what_does_not_matter():
    known, asked = read_case(find_case("area-host")), []
    interview = Interview(known.pack)
    while question := interview.next_question():
        asked.append(known.pack.label(question))
        if wanted := interview.row_to_ask(question):
            interview.skipped.add(question)
            for record in known.tables[wanted[0].name].values():
                interview.add_row(
                    wanted[0],
                    {c.short_name: show(record[c.short_name].value) for c in wanted[2] if c.short_name in record},
                )
        else:
            datum = known.datum(question)
            interview.answer(
                question,
                ""
                if datum is None
                else str(float(datum.value))
                if hasattr(datum.value, "limit_denominator")
                else show(datum.value).replace(",", ""),
            )
    assert interview.verdict == "eligible"
    assert not [
        path for path in asked if path.startswith(("monitoring", "benchmarks", "iai_plant", "additionality.cash"))
    ]
    assert len(asked) < 42
