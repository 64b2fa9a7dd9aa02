"""What the tests share."""

import os
import random
import subprocess
import sys
import textwrap
from fractions import Fraction
from pathlib import Path

import pytest

import cdmrules
from cdmrules.inputs.case import Datum
from cdmrules.inputs.cases.reader import find_case, read_case
from cdmrules.inputs.parsing.ranges import in_range
from cdmrules.language.source.library import examples

ROOT = Path(__file__).parent.parent
EXAMPLES = list(examples())
PACK_HEAD = 'format: 1\ntitle: Trial\nversion: "1"\nsource: None\n'


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).lstrip("\n").encode())
    return name


def pack(body, case=""):
    """Writes the pack `trial`, whose body starts on line 5, and a case of it."""
    write("trial/pack.yaml", PACK_HEAD + textwrap.dedent(body).lstrip("\n"))
    return write("case.yaml", "format: 1\nmethodology: trial\n" + textwrap.dedent(case))


def refusal(call, *args, **options):
    with pytest.raises(cdmrules.InputError) as caught:
        call(*args, **options)
    return str(caught.value).replace("\\", "/")


def command(*arguments, env=None, **options):
    environment = {k: v for k, v in os.environ.items() if k not in ("FORCE_COLOR", "NO_COLOR")} | (env or {})
    options = {"capture_output": True, "encoding": "utf-8", "timeout": 120} | options
    return subprocess.run([sys.executable, "-m", "cdmrules", *arguments], env=environment, **options)


def example(name):
    return read_case(find_case(name))


def numbers_of(case):
    return [
        (c, d) for c, d in case.data() if case.pack[c[0]].spec.type == "number" and type(d.value) in (int, Fraction)
    ]


def shaken(case, seed, spread=0.15, blanks=0):
    """The case with each number moved at random, and some values taken out."""
    generator, changed, moved = random.Random(seed), case.copy(), {}
    for cell, datum in numbers_of(case):
        value = datum.value * (1 + Fraction(round(generator.uniform(-spread, spread) * 1000), 1000))
        if in_range(case.pack, case.pack[cell[0]], value):
            changed.put(cell, moved.setdefault(datum, Datum(value, datum.place)))
    cells = [cell for cell, _ in case.data()]
    for cell in generator.sample(cells, min(blanks, len(cells))):
        changed.put(cell, None)
    return changed
