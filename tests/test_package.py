"""The wheel works outside the checkout."""

import subprocess
import sys
import zipfile

from support import EXAMPLES, ROOT, command


def test_the_wheel_carries_the_packs_and_the_examples(here):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", here]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(here.glob("*.whl"))) as wheel:
        wheel.extractall("site")
    environment = {"PYTHONPATH": str(here / "site")}
    assert sorted(path.stem for path in here.glob("site/cdmrules/data/cases/*.yaml")) == sorted(EXAMPLES)
    assert command("report", "smelter-monthly", "-o", "page.html", env=environment).returncode == 0
    assert "pass  common-practice" in command("check", "common-practice", env=environment).stdout
    (here / "site/cdmrules/data/cases/tidal.yaml").unlink()  # to show that it is the wheel that ran
    assert command("assess", "tidal", env=environment).returncode == 2
