import os
import pickle
import shutil
from dataclasses import fields

import pytest

from cdmrules.language import kept
from cdmrules.language.loader import fresh_pack
from support import ROOT, command


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CDMRULES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_a_kept_pack_gives_the_same_bytes(folder):
    first, second = (command("assess", "smelter", "--json").stdout for _ in range(2))
    assert [path.name.partition("-")[0] for path in folder.glob("*.pack")] == ["am00xx"]
    assert list(folder.glob("am00xx.countries-*.rows"))
    assert "ER" in kept.kept_pack("am00xx").definitions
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
    kept.keep(fresh_pack("renewal"))
    (path,) = folder.iterdir()
    assert kept.kept_pack("renewal").id == "renewal"
    path.write_bytes(path.read_bytes().replace(b"renewal", b"renewel", 1))
    assert kept.kept_pack("renewal") is None


def test_a_file_cannot_run_code(folder):
    class Call:
        def __reduce__(self):
            return os.mkdir, (str(folder / "made"),)

    kept.keep(fresh_pack("renewal"))
    (path,), body = folder.iterdir(), pickle.dumps(Call())
    path.write_bytes(kept._seal(body) + body)
    assert (kept.kept_pack("renewal"), (folder / "made").exists()) == (None, False)


def test_a_folder_that_cannot_be_made_is_no_fault(folder):
    folder.write_text("a file")
    kept.keep(fresh_pack("renewal"))
    assert kept.kept_pack("renewal") is None


def test_changed_code_is_never_stale(env, tmp_path):
    code = tmp_path / "engine/cdmrules/language/source/library.py"
    assert "XXtle" not in command("assess", "second-period", env=env).stdout
    text, last = code.read_text("utf-8"), "    assert manifest is not None\n"
    code.write_text(text.replace(last, last + "    manifest.title = 'XXtle'\n"), "utf-8")
    assert "XXtle" in command("assess", "second-period", env=env).stdout


def trees(pack):
    """Written out, so that true differs from 1."""
    return {name: [repr(own.node) for own in definition.expressions()] for name, definition in pack.definitions.items()}


def test_a_kept_pack_has_the_trees_and_the_fields_of_a_fresh_one(folder):
    kept.keep(fresh := fresh_pack("am00xx"))
    again = kept.kept_pack("am00xx")
    assert trees(again) == trees(fresh)
    for name, definition in fresh.definitions.items():
        texts = [own.name for own in fields(definition) if isinstance(getattr(definition, own.name), str)]
        assert [getattr(again[name], field) for field in texts] == [getattr(definition, field) for field in texts]
