import shutil

from support import ROOT, command, write


def test_one_bad_file_does_not_stop_a_portfolio(here):
    (here / "all").mkdir()
    for number in range(44):
        shutil.copy(ROOT / "cases/smelter.yaml", f"all/{number:02}.yaml")
    write("all/07.yaml", "format: [")
    done = command("assess", "all")
    assert (done.returncode, done.stdout.count("503,621")) == (2, 43)
    assert "44 cases: 43 eligible, 1 error." in done.stdout and "07.yaml:1" in done.stderr
