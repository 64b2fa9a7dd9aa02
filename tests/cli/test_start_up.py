import subprocess
import sys

import pytest

from cdmrules.cli.shortcut import assess_at_once
from support import command


def test_assess_imports_nothing_slow():
    command("assess", "smelter")  # keeps the pack
    run = command("assess", "smelter", env={"PYTHONPROFILEIMPORTTIME": "1", "FORCE_COLOR": "1", "WT_SESSION": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    slow = {
        "numpy",
        "networkx",
        "docx",
        "xlsxwriter",
        "jinja2",
        "pydantic",
        "typer",
        "rich.console",
        "hashlib",
        "cdmrules.language.parser",
        "cdmrules.inputs.layout.from_file",
    }
    assert "yaml" in loaded and not slow & loaded


def test_nor_does_the_option_parser():
    program = (
        "import sys, cdmrules, cdmrules.cli.commands; str(cdmrules.assess('smelter'));"
        "print(*{'numpy', 'networkx', 'docx', 'xlsxwriter', 'jinja2'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == []


@pytest.mark.parametrize(
    ("arguments", "code"),
    [(["smelter", "--strict"], 1), (["--json", "investment"], 0), (["investment", "--full"], 0), (["absent"], 2)],
)
def test_the_shortcut_answers_as_the_parser_does(arguments, code):
    short, parsed = command("assess", *arguments), command("assess", *arguments, "--engine", "exact")
    assert (short.returncode, short.stdout, short.stderr) == (code, parsed.stdout, parsed.stderr)
    assert parsed.returncode == code


@pytest.mark.parametrize(
    "line",
    ["", "assess", "assess --json", "assess -h", "assess a b", "assess .", "assess ~/a", "assess a?", "verify smelter"],
)
def test_all_else_goes_to_the_parser(line):
    assert assess_at_once(line.split()) is None
