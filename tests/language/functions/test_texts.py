import pytest

from cdmrules.language.functions.texts import mentions


@pytest.mark.parametrize(
    "text", ["CERs", "cer_revenue", "Sale of Carbon-Credits", "CERRevenue", "taxes", "o & m", "CER2"]
)
def test_a_phrase_is_found_however_it_is_written(text):
    assert mentions(text, ("CER", "carbon credit", "tax", "O&M"))


@pytest.mark.parametrize("text", ["ceramics", "grocer", "Ceres", "carbon anode credit", "taxi", ""])
def test_part_of_a_word_or_of_a_phrase_is_not(text):
    assert not mentions(text, ("CER", "carbon credit", "tax", ""))
