import importlib.util
import json
import os
import shutil
import signal
import subprocess
import sys
import time

import pytest

import cdmrules
from support import ROOT, command, write

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("assess smelter", 0),
        ("assess krasnoyarsk --json", 0),
        ("assess smelter-not-additional", 1),
        ("assess smelter-undetermined", 3),
        ("verify smelter-mistakes", 1),
        ("assess nothing.yaml", 2),
        ("assess smelter --set options.gwp=AR9", 2),
        ("assess smelter --colour", 2),
        ("sweep smelter --vary host_country=1:2:3", 2),
        ("explain smelter Nothing", 2),
        ("report smelter -o a.pdf", 2),
    ],
)
def test_exit_codes(here, arguments, code):
    done = command(*arguments.split())
    assert (done.returncode, bool(done.stderr), bool(done.stdout)) == (code, code == 2, code != 2)
    assert "Traceback" not in done.stderr


def test_the_same_input_gives_the_same_bytes(here):
    shutil.copytree(ROOT / "cases", "élan vital")
    runs = [
        command("verify", path, "--json", env={"PYTHONHASHSEED": seed}).stdout
        for seed, path in (("1", "smelter-monthly"), ("2", str(here / "élan vital" / "smelter-monthly.yaml")))
    ]
    assert runs[0] == runs[1] and str(here) not in runs[1] and json.loads(runs[0])["format"] == 1


def test_a_cp1252_console_and_backslashes(here):
    shutil.copytree(ROOT / "cases", "mes données")
    case = here / "mes données/krasnoyarsk.yaml"
    case.write_text(
        case.read_text().replace("data/", "data\\").replace("name: K", "name: Красноярск Ø K"), encoding="utf-8"
    )
    done = command(
        "assess",
        "mes données\\krasnoyarsk.yaml",
        env={"PYTHONIOENCODING": "cp1252", "FORCE_COLOR": "1"},
        encoding="cp1252",
    )
    assert done.returncode == 0 and "?????????? Ø" in done.stdout and "169,732" in done.stdout


def test_colour_only_where_it_is_wanted():
    outputs = [
        command("assess", "tidal", env=env).stdout
        for env in ({}, {"FORCE_COLOR": "1", "TERM": "xterm"}, {"FORCE_COLOR": "1", "NO_COLOR": "1"})
    ]
    assert ["\x1b[" in output for output in outputs] == [False, True, False]


def test_version_and_completion():
    assert command("--version").stdout == "cdmrules 1.1.0\n"
    env = {"_CDMRULES_COMPLETE": "complete_bash", "COMP_WORDS": "cdmrules init am0", "COMP_CWORD": "2"}
    assert command(env=env).stdout.split() == ["am00xx"]


@posix
@pytest.mark.parametrize("extra", [[], ["--json"]])
def test_a_closed_pipe_keeps_the_exit_code(extra):
    reading, writing = os.pipe()
    os.close(reading)
    done = command(
        "assess", "smelter-undetermined", *extra, capture_output=False, stdout=writing, stderr=subprocess.PIPE
    )
    assert (done.returncode, done.stderr) == (3, "")


def test_packs_before_or_after_the_command(here):
    write("mine/own/pack.yaml", 'format: 1\ntitle: My own\nversion: "1"\nsource: None\n')
    assert all("My own" in command(*words.split()).stdout for words in ("--packs mine packs", "packs --packs mine"))


def test_rete_says_how_to_install_it(here):
    write("durable.py", "raise ImportError")
    done = command("assess", "smelter", "--engine", "rete", env={"PYTHONPATH": str(here)})
    assert done.returncode == 2 and 'pip install ".[rete]"' in done.stderr


@pytest.mark.skipif(not importlib.util.find_spec("durable"), reason="durable-rules is not installed")
def test_rete_gives_its_firing_order():
    order = json.loads(command("assess", "smelter", "--engine", "rete", "--json").stdout)["firing_order"]
    assert (
        order.index("technology_is_prevalent: pass")
        < order.index("gates.applicability: pass")
        < order.index("verdict: eligible")
    )


def test_an_ineligible_project_finds_out_at_once(here):
    done = command("init", "am00xx", "--ask", input="wrong\ninsulation\n")
    assert (done.returncode, done.stdout.count("project.measures> ")) == (1, 2)
    assert cdmrules.assess("case.yaml").verdict == "not_eligible"


@posix
def test_ctrl_c_saves_the_answers(here):
    process = subprocess.Popen(
        [sys.executable, "-u", "-m", "cdmrules", "init", "am00xx", "--ask"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it ignored
    )
    process.stdin.write(b"technology_substitution\n")
    process.stdin.flush()
    seen = b""
    while seen.count(b"> ") < 2:
        seen += process.stdout.read(1) or pytest.fail("the interview ended")
    time.sleep(0.5)  # a signal between the prompt and the read would wait for the next key
    process.send_signal(signal.SIGINT)
    assert (process.wait(30), process.stderr.read()) == (130, b"")
    assert "measures: [technology_substitution]" in (here / "case.yaml").read_text(encoding="utf-8")
