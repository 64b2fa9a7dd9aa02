import os
import subprocess
import sys

SCRIPT = "import sys, cdmrules; print(cdmrules.assess('smelter')); print(*sys.modules)"
SLOW = {"pydantic", "networkx", "numpy", "cdmrules.inputs.files.workbooks"}


def test_a_kept_pack_gives_the_same_report_and_loads_no_slow_library(tmp_path):
    def run():
        environment = os.environ | {"CDMRULES_CACHE": str(tmp_path), "PYTHONUTF8": "1"}
        done = subprocess.run([sys.executable, "-c", SCRIPT], env=environment, capture_output=True, check=True)
        *report, modules = done.stdout.decode().splitlines()
        return report, set(modules.split())

    (fresh, at_first), (kept, later) = run(), run()
    assert kept == fresh
    assert "pydantic" in at_first
    assert not SLOW & later
