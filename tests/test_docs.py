"""The docs, run as written: each page in an empty folder, from top to bottom."""

import importlib.util
import re
import runpy
import shlex
import subprocess
import sys

import pytest

from cdmrules.language.functions import CALLED_BY_NAME
from cdmrules.language.source import schema
from cdmrules.language.source.validation import keys_of
from support import ROOT, command, write

PAGES = [ROOT / "README.md", ROOT / "CREDITS.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.M | re.S)
# These install packages, so .ci/run runs the first two, test_package.py stands in for the third, and benchmarks are
# run by hand.
INSTALLING = {
    "python scripts/start.py assess smelter",
    "python scripts/start.py test",
    "python -m pip install .",
    'python -m pip install ".[benchmark]"',
    "python tests/benchmarks/run.py",
    "python tests/benchmarks/honest_plants.py",
    "python tests/benchmarks/planted_workbooks.py",
}


def run(line):
    program, *arguments = shlex.split(line)
    if program == "python":
        return subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True, check=True).stdout
    assert program == "cdmrules"
    done = command(*arguments, input="")
    if "rete" in arguments and not importlib.util.find_spec("durable"):
        assert "[rete]" in done.stderr
    else:
        assert (done.returncode in (0, 1, 3), done.stderr, bool(done.stdout)) == (True, "", True), line
    return done.stdout


@pytest.mark.parametrize("page", [p for p in PAGES if "```" in p.read_text("utf-8")], ids=lambda page: page.stem)
def test_page_runs_as_written(here, page):
    output = ""
    for kind, body in BLOCK.findall(page.read_text("utf-8")):
        if kind == "sh":
            for line in (line for line in body.splitlines() if line not in INSTALLING):
                output = run(line)
        elif kind == "text":
            assert " ".join(body.split()) in " ".join(output.split())
        elif kind == "python":
            runpy.run_path(write("example.py", body))
        else:
            heading, _, content = body.partition("\n")
            assert heading.startswith("# file: ")
            write(heading.removeprefix("# file: "), content)


def anchors(page):
    """As GitHub makes them from headings: without punctuation, and with hyphens for spaces."""
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text("utf-8")), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r'(?:\]\(|src=")(?!https:)([^)"#]*)#?([^)"]*)', page.read_text("utf-8")):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            assert not anchor or anchor in anchors(path), (page.name, anchor)


def test_references_are_not_stale():
    fresh = runpy.run_path(str(ROOT / "scripts/references.py"))["pages"]()
    saved = {path.name: path.read_text("utf-8") for path in (ROOT / "docs/packs").iterdir() if path.stem != "README"}
    assert saved == fresh, "Run scripts/references.py."


def test_the_language_page_names_every_key_and_function():
    specs = [spec for spec in vars(schema).values() if isinstance(spec, type) and issubclass(spec, schema.Spec)]
    names = {key for spec in specs for key in keys_of(spec)}
    written = set(re.findall(r"\w+", " ".join(re.findall("`(.*?)`", (ROOT / "docs/language.md").read_text("utf-8")))))
    assert {*names, *CALLED_BY_NAME} - written == set()
