"""Sets cdmrules up in .venv, if that is not done yet, and then runs a command or the tests. It needs only Python.

python scripts/start.py assess smelter
python scripts/start.py test
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = Path(os.environ.get("CDMRULES_VENV") or ROOT / ".venv")
PYTHON = str(FOLDER / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))


def install(extra: str) -> bool:
    """Once for each extra, and again when the dependencies change."""
    stamp, wanted = FOLDER / f"installed-{extra}", (ROOT / "pyproject.toml").read_bytes()
    if stamp.is_file() and stamp.read_bytes() == wanted:
        return True
    print(f"Installing cdmrules{extra and f' ({extra})'} into {FOLDER.name} ...", file=sys.stderr, flush=True)
    has_pip = subprocess.run([PYTHON, "-c", "import pip"], capture_output=True).returncode == 0
    pip = [PYTHON, "-m", "pip"] if has_pip else [sys.executable, "-m", "pip", "--python", PYTHON]
    target = f".[{extra}]" if extra else "."
    command = [*pip, "install", "--quiet", "--disable-pip-version-check", "--editable", target]
    if subprocess.run(command, cwd=ROOT, stdout=sys.stderr).returncode:
        return False
    stamp.write_bytes(wanted)
    return True


def main(arguments: list[str]) -> int:
    if sys.version_info[:2] < (3, 11):  # noqa: UP036 (this runs before anything has checked it)
        sys.exit("cdmrules needs Python 3.11 or later. Install it from python.org, and run this again.")
    if not os.path.exists(PYTHON):
        try:
            venv.create(FOLDER, with_pip=True)
        except (subprocess.CalledProcessError, SystemExit):  # Debian ships ensurepip apart
            venv.create(FOLDER)
    testing = arguments[:1] == ["test"]
    if not install("test" if testing else ""):
        sys.exit("The installation failed, for the reason above. Check the connection, and run this again.")
    if not testing:
        return subprocess.run([PYTHON, "-m", "cdmrules", *arguments]).returncode
    if not install("rete"):
        print("durable-rules needs a C compiler, so the tests of --engine rete are skipped.", file=sys.stderr)
    return subprocess.run([PYTHON, "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT).returncode


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
