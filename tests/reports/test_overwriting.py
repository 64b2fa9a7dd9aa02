"""Replacing a user's file."""

import os

import pytest

from cdmrules.common.files import write_atomically
from support import refusal


@pytest.mark.parametrize(
    ("name", "lock"),
    [
        ("report.docx", "~$report.docx"),
        ("reports.docx", "~$eports.docx"),
        ("monitoring.docx", "~$nitoring.docx"),
        ("monitoring.xlsx", "~$monitoring.xlsx"),
        ("a.docx", ".~lock.a.docx#"),
    ],
)
def test_a_lock_is_found_and_named(here, name, lock):
    (here / name).write_bytes(b"old")
    (here / lock).touch()
    assert f"delete the hidden file '{lock}'" in refusal(write_atomically, here / name, b"new", True)
    assert (here / name).read_bytes() == b"old"


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such modes")
def test_a_private_file_stays_private(here):
    (here / "a.md").touch(0o600)
    write_atomically(here / "a.md", b"new", True)
    assert (here / "a.md").stat().st_mode & 0o777 == 0o600
