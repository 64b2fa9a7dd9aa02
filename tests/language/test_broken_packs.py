"""Broken packs, with their exact messages. A pack's body starts on line 5."""

import subprocess
import sys

import pytest

import cdmrules
from support import PACK_HEAD, pack, refusal, write

INPUTS = "inputs:\n  mass: {title: M, clause: A, unit: t}\n  power: {title: P, clause: A, unit: MWh}\n"
YEARLY = "dimensions: {year: {title: Y, labels: '[2008]'}}\n"
YEARLY += "figures:\n  y: {title: Y, clause: A, per: [year], formula: year}\n"


def figure(formula, unit="t"):
    return f'{INPUTS}figures:\n  x: {{title: X, clause: A, unit: "{unit}", formula: "{formula}"}}\n'


ALLOWED = (
    "\n  An expression may hold names, numbers, text, arithmetic, comparisons, and, or, not, if, for and functions."
)
CLASH = "\n  Convert one side with a constant that has a unit, or write quantity(2, 'min') for a number with one."
BROKEN = {
    "unknown name": (figure("mas * 2"), "9: x: 'mas' is not a known name.\n  Did you mean 'mass'?"),
    "unknown function": (figure("maxx(mass, 0)"), "9: x: 'maxx' is not a known equation.\n  Did you mean 'max'?"),
    "unit clash": (figure("mass + power"), "9: x: the units clash: t against MWh." + CLASH),
    "bare threshold": (figure("min(mass, 5)"), "9: x: the units clash: t against a plain number." + CLASH),
    "wrong scale": (
        figure("mass", "kg"),
        "9: x: the formula gives t, but kg is declared.\n  Correct the unit, or convert with a constant that has one.",
    ),
    "unknown unit": (figure("mass", "tonnnes"), "9: x: 'tonnnes' is not a known unit.\n  Did you mean 'tonnes'?"),
    "dimension clash": (
        YEARLY + "  x: {title: X, clause: A, formula: y}\n",
        "8: x: the dimensions clash: 'y' is per year, and there is no year here.\n"
        "  Add it to 'per', pick one as in y[...], or sum over it.",
    ),
    "cycle": (
        "figures:\n" + "".join(f"  {a}: {{title: T, clause: A, formula: {b} + 1}}\n" for a, b in ("ab", "bc", "ca")),
        "6: these definitions form a cycle: a (pack.yaml:6) uses b; b (pack.yaml:7) uses c; c (pack.yaml:8) uses a.\n"
        "  Break one of the links.",
    ),
    "duplicate key": (
        INPUTS + "  mass: {title: M, clause: A}\n",
        "8: 'mass' is given twice; it is also on line 6.\n  Keep one.",
    ),
    "duplicate name": (
        INPUTS + "figures:\n  mass: {title: M, clause: A, formula: '1'}\n",
        "9: mass: this name is defined twice; it is also at pack.yaml:6.\n  Rename or remove one.",
    ),
    "misspelt key": (
        "inputs:\n  a: {title: A, clause: A, unti: t}\n",
        "6: a: 'unti' is not a known key.\n  Did you mean 'unit'?",
    ),
    "no clause": ("inputs:\n  a: {title: A}\n", "6: a: 'clause' is missing.\n  Add it."),
    "misspelt choice": (
        "inputs:\n  a: {title: A, clause: A, type: choice, choices: {coal: C, gas: G}}\n"
        "figures:\n  x: {title: X, clause: A, formula: a == 'cole'}\n",
        "8: x: 'cole' is not among the choices.\n  Did you mean 'coal'?",
    ),
    "empty gate": (
        "gates:\n  g: {title: G, clause: A}\n",
        "6: gates.g: no rule belongs to this gate, so it could never fail.\n  Give a rule 'gate:' with its name.",
    ),
    "imports itself": (
        "imports: [{pack: trial}]\n",
        "5: packs import each other: trial -> trial.\n  Remove one import.",
    ),
    "dunder": (figure("mass.__class__"), "9: x: 'mass.__class__' is not allowed in an expression." + ALLOWED),
    "import": (figure("__import__('os')"), "9: x: '__import__' is not allowed in an expression." + ALLOWED),
    "lambda": (figure("(lambda: 1)()"), "9: x: 'lambda: 1' is not allowed in an expression." + ALLOWED),
    "builtin": (
        figure("open('x', 'w')"),
        "9: x: 'open' is not a known equation.\n  Check its spelling.",
    ),
    "outside file": (
        "references:\n  r: {title: R, clause: A, source: S, date: D, file: ../x.csv, columns: {a: {title: A}}}\n",
        "6: r: a reference table's file must be a CSV file in the pack's folder.\n  Give its name alone.",
    ),
}


@pytest.mark.parametrize("fault", BROKEN)
def test_message(here, fault):
    body, message = BROKEN[fault]
    assert refusal(cdmrules.assess, pack(body), packs="trial") == f"trial/pack.yaml:{message}"


def test_all_faults_come_at_once(here):
    message = refusal(
        cdmrules.assess, pack(figure("mas") + "  z: {title: Z, clause: A, formula: powr}\n"), packs="trial"
    )
    assert "'mas'" in message and "'powr'" in message


def test_a_yaml_tag_runs_nothing(here):
    body = "figures:\n  x: {title: X, clause: A, formula: !!python/object/apply:os.mkdir [made]}\n"
    assert "wrong form" in refusal(cdmrules.assess, pack(body), packs="trial")
    assert not (here / "made").exists()


def test_a_pack_cannot_read_a_file_through_its_rows(here):
    write("secret.csv", "a\n1\n")
    body = "references:\n  r: {title: R, clause: A, source: S, date: D, "
    body += "rows: {file: ../secret.csv}, columns: {a: {title: A}}}\n"
    pack(body)
    assert "in the pack's folder" in refusal(cdmrules.check, "trial")


def doubling(section, first, step):
    lines = [f"  f0: {{title: F, clause: A, {first}}}"]
    lines += [f"  f{n}: {{title: F, clause: A, {step.format(f'f{n - 1}')}}}" for n in range(1, 60)]
    return f"{section}:\n" + "\n".join(lines) + "\n"


def one(formula):
    return f'figures:\n  x: {{title: X, clause: A, formula: "{formula}"}}\n'


BIG = "  b: {title: B, clause: A, formula: 'range(0, 200000)'}\n"
GREEDY = {
    "long range": one("sum(range(0, 10 ** 12))"),
    "nested loops": one("sum(1 for a in range(0, 9999) for b in range(0, 9999) for c in range(0, 9999))"),
    "list lookups": one("count(a for a in b if -a in b)") + BIG,
    "repeated sums": one("sum(sum(b) for a in b)") + BIG,
    "doubling lists": doubling("figures", "formula: '[1]'", "formula: {0} + {0}"),
    "nested lists": doubling("figures", "formula: '[1]'", "formula: '[{0}, {0}]'"),
    "doubling calls": doubling(
        "equations", "takes: {a: '1'}, formula: a", "takes: {{a: '1'}}, formula: {0}(a) + {0}(a)"
    )
    + one("f59(1)"),
    "quantiles": one("sum(student_t(0.95, n) for n in range(10000, 99999))"),
    "long chain": "figures:\n" + "".join(f"  f{n}: {{title: F, clause: A, formula: f{n + 1}}}\n" for n in range(5000)),
}


@pytest.mark.parametrize("greed", GREEDY)
def test_a_pack_cannot_hang_the_engine(here, greed):
    # A smaller allowance keeps the test quick; work that is not charged to it would still time out.
    start = "from cdmrules.common import limits; limits.STEPS //= 20; from cdmrules.cli.main import run; run()"
    arguments = [sys.executable, "-c", start, "assess", pack(GREEDY[greed]), "--packs", "trial", "--json"]
    done = subprocess.run(arguments, capture_output=True, text=True, timeout=30)
    assert (done.returncode, "Traceback" in done.stderr) == (2, False)
    assert "pack.yaml:" in done.stderr


@pytest.mark.parametrize("body", [one("9 ** 9 ** 9 ** 9"), doubling("figures", "formula: '3'", "formula: {0} * {0}")])
def test_huge_numbers_are_a_named_problem(here, body):
    name = "x" if "x:" in body else "f59"
    result = cdmrules.assess(pack(f"headline: [{name}]\n{body}"), packs="trial")
    assert result.values[name] is None
    assert "too large" in result.findings[0]["message"]


def test_a_pack_of_a_later_format(here):
    write("trial/pack.yaml", PACK_HEAD.replace("format: 1", "format: 2"))
    assert "format 2, and this version of cdmrules reads format 1.\n  Upgrade" in refusal(cdmrules.check, "trial")
