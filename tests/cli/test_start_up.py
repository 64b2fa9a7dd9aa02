import subprocess
import sys


def test_assess_imports_nothing_slow():
    program = (
        "import sys, cdmrules, cdmrules.cli.commands; str(cdmrules.assess('smelter'));"
        "print(*{'numpy', 'networkx', 'docx', 'xlsxwriter', 'jinja2'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == []
