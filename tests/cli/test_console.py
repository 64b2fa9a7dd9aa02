import io
import os
import sys

import pytest

from cdmrules.cli import console
from cdmrules.reports.document import Document, Heading, Item, Items, Paragraph
from support import command

DOCUMENT = Document("Title", "", [Paragraph("Eligible", "good"), Items([Item("CL", "[red]x\x1b[2J", tone="open")])])
PLAIN = "Title\n\nEligible\n\n  CL  [red]x\ufffd[2J\n"


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in ("NO_COLOR", "TERM", "TTY_COMPATIBLE", "COLUMNS"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("WT_SESSION", "1")


def test_only_our_own_codes_reach_the_console():
    assert console.for_console(DOCUMENT) == (
        "\x1b[1mTitle\x1b[0m\n\n\x1b[1;32mEligible\x1b[0m\n\n  \x1b[33mCL  \x1b[0m[red]x\ufffd[2J\n"
    )


@pytest.mark.parametrize(("name", "value"), [("NO_COLOR", "1"), ("TERM", "dumb"), ("TTY_COMPATIBLE", "0")])
def test_no_codes_where_they_are_not_wanted(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    assert console.for_console(DOCUMENT) == PLAIN


@pytest.mark.parametrize(
    ("is_old", "in_windows_terminal", "is_plain"), [(True, 0, True), (False, 0, False), (True, 1, False)]
)
def test_the_old_console_of_windows_gets_none(monkeypatch, is_old, in_windows_terminal, is_plain):
    monkeypatch.setattr("rich.console.detect_legacy_windows", lambda: is_old)
    if not in_windows_terminal:
        monkeypatch.delenv("WT_SESSION")
    with monkeypatch.context() as windows:
        windows.setattr(sys, "platform", "win32")
        text = console.for_console(DOCUMENT)
    assert (text == PLAIN) == is_plain


@pytest.mark.parametrize(
    ("columns", "encoding", "rule"),
    [("70", "UTF-8", "─" * 70), ("20", "cp1252", "-" * 60), ("300", "utf-8", "─" * 100)],
)
def test_its_width_and_its_characters(monkeypatch, columns, encoding, rule):
    monkeypatch.setenv("COLUMNS", columns)
    monkeypatch.setenv("NO_COLOR", "1")
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), encoding))
    assert console.for_console(Document("", "", [Heading("word " * 30)])).splitlines()[-1] == rule


@pytest.mark.skipif(os.name == "nt", reason="a child's streams cannot be closed in this way")
@pytest.mark.parametrize(("arguments", "code"), [(["assess", "kiln"], 0), (["assess", "absent"], 2), (["packs"], 0)])
def test_with_both_streams_closed_the_exit_code_still_answers(arguments, code):
    assert command(*arguments, preexec_fn=lambda: os.closerange(1, 3)).returncode == code
