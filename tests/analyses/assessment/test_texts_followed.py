"""A report names the texts that its packs were checked against, and no other."""

import cdmrules


def test_a_checked_text_is_named_with_its_version():
    result = cdmrules.assess("krasnoyarsk")
    assert len(result.texts_followed) == 1
    assert "Krasnoyarsk" in result.texts_followed[0]
    assert "Follows" in str(result)


def test_an_unchecked_pack_claims_no_text():
    result = cdmrules.assess("boiler")
    assert result.texts_followed == []
    assert "Unchecked" in result.caveats[-1]
