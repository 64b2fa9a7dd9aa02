import os
import pickle
import shutil
import subprocess
import sys
from dataclasses import fields
from importlib.util import source_hash

import pytest

import cdmrules
from cdmrules.language import cache
from cdmrules.language.loader import fresh_pack
from support import ROOT, command


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CDMRULES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def keep(pack):
    cache.store(f"{pack.id}.pack", pack, cache.digest_of_sources())


def cached(name):
    return cache.recall_pack(name, cache.digest_of_sources())


def test_a_cached_pack_gives_the_same_bytes(folder):
    first, second = (command("assess", "smelter", "--json").stdout for _ in range(2))
    assert [path.name.partition("-")[0] for path in folder.glob("*.pack")] == ["am00xx"]
    assert list(folder.glob("am00xx.countries-*.rows"))
    assert "ER" in cached("am00xx").definitions
    assert first == second != ""


@pytest.fixture
def env(folder, tmp_path):
    """For a copy of the project that a test may change."""
    for part in ("engine", "methodology", "rules", "cases"):
        shutil.copytree(ROOT / part, tmp_path / part)
    return {"PYTHONPATH": str(tmp_path / "engine")}


def test_a_changed_table_is_never_stale(env, tmp_path):
    table, arguments = tmp_path / "methodology/reference/countries/countries.csv", ("show", "am00xx", "countries")
    assert "Afghanistan" in command(*arguments, env=env).stdout
    table.write_text(table.read_text("utf-8").replace("Afghanistan", "Afghanistax"), "utf-8")
    assert "Afghanistax" in command(*arguments, env=env).stdout


def test_a_changed_pack_is_never_stale(env, tmp_path):
    manifest = tmp_path / "methodology/renewal/pack.yaml"
    assert "XXtle" not in command("assess", "second-period", env=env).stdout
    before = manifest.stat()
    manifest.write_text(manifest.read_text("utf-8").replace("\ntitle: ", "\ntitle: XXtle ", 1), "utf-8")
    os.utime(manifest, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "XXtle" in command("assess", "second-period", env=env).stdout


def test_a_damaged_file_is_passed_over(folder):
    keep(fresh_pack("renewal"))
    (path,) = folder.iterdir()
    assert cached("renewal").id == "renewal"
    path.write_bytes(path.read_bytes().replace(b"renewal", b"renewel", 1))
    assert cached("renewal") is None


def test_a_file_cannot_run_code(folder):
    class Call:
        def __reduce__(self):
            return os.mkdir, (str(folder / "made"),)

    keep(fresh_pack("renewal"))
    (path,), body = folder.iterdir(), pickle.dumps(Call())
    path.write_bytes(cache.digest_of_sources() + source_hash(body) + body)
    assert (cached("renewal"), (folder / "made").exists()) == (None, False)


def test_a_folder_that_cannot_be_made_is_no_fault(folder):
    folder.write_text("a file")
    keep(fresh_pack("renewal"))
    assert cached("renewal") is None


def test_changed_code_is_never_stale(env, tmp_path):
    code = tmp_path / "engine/cdmrules/language/source/library.py"
    assert "XXtle" not in command("assess", "second-period", env=env).stdout
    text, last = code.read_text("utf-8"), "    assert manifest is not None\n"
    code.write_text(text.replace(last, last + "    manifest.title = 'XXtle'\n"), "utf-8")
    assert "XXtle" in command("assess", "second-period", env=env).stdout


def trees(pack):
    """Written out, so that true differs from 1."""
    return {name: [repr(own.node) for own in definition.expressions()] for name, definition in pack.definitions.items()}


def test_a_cached_pack_has_the_trees_and_the_fields_of_a_fresh_one(folder):
    keep(fresh := fresh_pack("am00xx"))
    again = cached("am00xx")
    assert trees(again) == trees(fresh)
    for name, definition in fresh.definitions.items():
        texts = [own.name for own in fields(definition) if isinstance(getattr(definition, own.name), str)]
        assert [getattr(again[name], field) for field in texts] == [getattr(definition, field) for field in texts]


EDIT_LOAD_UNDO = """
import sys, pathlib, cdmrules
from cdmrules.language.loader import load_pack
load_pack("renewal")
file, old, new = pathlib.Path(sys.argv[1]), sys.argv[2], sys.argv[3]
before = file.read_bytes()
{early}
file.write_bytes(before.replace(old.encode(), new.encode(), 1))
assert new in cdmrules.show("am00xx", {name!r})
file.write_bytes(before)
"""


@pytest.mark.parametrize("early", ["", "load_pack('am00xx')"])
def test_an_edit_that_is_loaded_and_undone_leaves_no_trace(env, tmp_path, early):
    table = tmp_path / "methodology/reference/countries/countries.csv"
    script = EDIT_LOAD_UNDO.format(early=early, name="countries")
    subprocess.run(
        [sys.executable, "-c", script, table, "Afghanistan", "Afghanistax"], env=os.environ | env, check=True
    )
    assert "Afghanistan" in command("show", "am00xx", "countries", env=env).stdout


def test_only_old_cache_files_are_removed(folder):
    keep(fresh_pack("renewal"))
    (own,) = folder.iterdir()
    own.with_name(own.name.replace("renewal", "stale")).write_bytes(b"made from other sources")
    for name in ("recent-0123abcd.pack", "old-0123abcd.rows", "notes.txt"):
        (folder / name).write_text("x")
    for name in ("old-0123abcd.rows", "notes.txt"):
        os.utime(folder / name, (0, 0))
    keep(fresh_pack("renewal"))
    assert {path.name for path in folder.iterdir()} == {own.name, "recent-0123abcd.pack", "notes.txt"}


def test_a_users_pack_follows_its_csv_file(tmp_path):
    shutil.copytree(ROOT / "methodology/reference/countries", tmp_path / "mine")
    manifest, table = tmp_path / "mine/pack.yaml", tmp_path / "mine/countries.csv"
    manifest.write_text(manifest.read_text("utf-8").replace("id: countries", "id: mine"), "utf-8")
    assert "Afghanistan" in cdmrules.show("mine", "countries", packs=tmp_path)
    before = table.stat()
    table.write_bytes(table.read_bytes().replace(b"Afghanistan", b"Afghanistax"))
    os.utime(table, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "Afghanistax" in cdmrules.show("mine", "countries", packs=tmp_path)
