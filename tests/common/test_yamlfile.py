import json

from cdmrules.common import yamlfile


def test_a_character_that_json_writes_in_two_halves():
    assert yamlfile.parse(json.dumps({"name": "\U00020bb7 plant"}), "case.json") == {"name": "\U00020bb7 plant"}
