import zipfile

import docx

import cdmrules


def test_the_pdd_has_real_headings_equations_and_marked_gaps(here):
    file = docx.Document(str(cdmrules.report("smelter", "a.docx")))
    headings = [p.text[:4] for p in file.paragraphs if p.style.name == "Heading 1"]
    assert headings[:7] == [f"B.{number}." for number in range(1, 8)]
    assert zipfile.ZipFile("a.docx").read("word/document.xml").count(b"<m:oMath") > 80
    assert sum(p.text.startswith("[To be completed") for p in file.paragraphs) >= 5
    assert any(cell.text == "159,873" for table in file.tables for cell in table._cells)
