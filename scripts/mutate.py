"""Shows that the packs' own tests bite: changes each threshold, operator and constant in turn, and counts the catches.

python scripts/mutate.py [--survivors] [--own-tests] [PACK...]
"""

import argparse
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import partial
from multiprocessing import Pool
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.authoring.pack_tests import PackTest, load_tests
from cdmrules.common.problems import InputError
from cdmrules.common.text import Number
from cdmrules.evaluation.evaluator import forget_compiled
from cdmrules.inputs.tables.reader import reference_rows
from cdmrules.language.definitions import Constant, Definition, Flow, Input, Section
from cdmrules.language.loader import fresh_pack
from cdmrules.language.pack import Pack
from cdmrules.language.source.library import pack_folders
from cdmrules.language.syntax import Node

Identity = tuple[str, str, int]  # of a mutant: the same in every pack that imports its definition
REQUIRED = 0.95
OPERATORS = {"add": "sub", "sub": "add", "mul": "div", "div": "mul", "pow": "mul", "and": "or", "or": "and"}
OPERATORS |= {
    "lt": "le",
    "le": "lt",
    "gt": "ge",
    "ge": "gt",
    "eq": "ne",
    "ne": "eq",
    "not": "default",
    "neg": "default",
}
FUNCTIONS = {"min": "max", "max": "min", "any": "all", "all": "any", "argmin": "argmax", "argmax": "argmin"}


class Mutant(NamedTuple):
    identity: Identity
    definition: Definition
    target: object
    attribute: str
    value: object
    description: str


def nudged(number: Number) -> Number:
    """A whole number moves by one, and any other by 1%."""
    return number + 1 if number.denominator == 1 else number * Fraction(101, 100)


def changes(node: Node) -> Iterator[tuple[str, str | Number, str]]:
    if node.op in OPERATORS:
        yield "op", OPERATORS[node.op], f"{node.op} -> {OPERATORS[node.op].replace('default', 'nothing')}"
    elif node.op == "call" and node.value in FUNCTIONS:
        yield "value", FUNCTIONS[node.value], f"{node.value} -> {FUNCTIONS[node.value]}"
    elif node.op == "const" and type(node.value) in (int, Fraction):
        yield "value", nudged(node.value), f"{float(node.value):g} -> {float(nudged(node.value)):g}"


def mutants(pack: Pack) -> Iterator[Mutant]:
    for definition in pack.definitions.values():
        for expression in definition.expressions() if not isinstance(definition, Section | Flow) else []:
            place, source = expression.source.place, " ".join(expression.source.split())
            for index, node in enumerate(expression.node.walk()):
                for attribute, value, text in changes(node):
                    yield Mutant((str(place), source, index), definition, node, attribute, value, f"{text} in {source}")
        if isinstance(definition, Constant):
            value = str(nudged(Fraction(definition.spec.value)))
            yield Mutant((str(definition.place), "", 0), definition, definition.spec, "value", value, definition.name)
        if isinstance(definition, Input) and definition.fixed and definition.spec.type == "number":
            for key, record in reference_rows(pack, definition.table).items():
                if datum := record.get(definition.short_name):
                    label = pack.label((definition.name, key))
                    identity = (str(datum.place), label.removeprefix(definition.prefix), 0)
                    yield Mutant(identity, definition, datum, "value", nudged(datum.value), label)


def names_read(test: PackTest) -> set[str]:
    """So that a mutant meets only the tests that reach it."""
    with suppress(InputError):
        assessment = Assessment(test.case)
        list(test.failures_of(assessment))
        return {name for cell, reads in assessment.evaluation.reads.items() for name, _ in (cell, *reads)}
    return set(test.case.pack.definitions)


def is_caught(mutant: Mutant, pack: Pack, tests: list[PackTest]) -> bool:
    def put(value: object) -> None:
        setattr(mutant.target, mutant.attribute, value)
        forget_compiled(pack, mutant.definition)

    original = getattr(mutant.target, mutant.attribute)
    put(mutant.value)
    try:
        return any(any(test.failures(on_chart=False)) for test in tests)
    except (TypeError, AttributeError):  # the mutant is not a well-typed pack, so loading it would have failed
        return True
    finally:
        put(original)


def run_pack(name: str, wanted: Callable[[str], bool]) -> dict[Identity, tuple[bool, str, str]]:
    pack = fresh_pack(name)
    tests = [(test, names_read(test)) for test in load_tests(pack)]
    results: dict[Identity, tuple[bool, str, str]] = {}
    for mutant in mutants(pack):
        if wanted(mutant.definition.origin) and not results.get(mutant.identity, [False])[0]:
            reaching = [test for test, names in tests if mutant.definition.name in names]
            results[mutant.identity] = (is_caught(mutant, pack, reaching), mutant.definition.origin, mutant.description)
    return results


def is_among(names: list[str], name: str) -> bool:
    return not names or name in names


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packs", nargs="*")
    parser.add_argument("--survivors", action="store_true", help="list the mutants that no test catches")
    parser.add_argument("--own-tests", action="store_true", help="leave out the tests of packs that import these")
    options = parser.parse_args()
    results: dict[Identity, tuple[bool, str, str]] = {}
    with Pool() as pool:
        names = options.packs if options.own_tests else list(pack_folders(()))
        for found in pool.imap_unordered(partial(run_pack, wanted=partial(is_among, options.packs)), names):
            results |= {identity: result for identity, result in found.items() if not results.get(identity, [False])[0]}
    total = Counter(origin for _, origin, _ in results.values())
    caught = Counter(origin for killed, origin, _ in results.values() if killed)
    for (place, _, index), (killed, _, description) in sorted(results.items()) if options.survivors else []:
        if not killed:
            print(f"{place.rpartition('methodology/')[2].rpartition('rules/')[2]} [{index}] {description[:170]}")
    for origin in sorted(total):
        print(f"{origin:26} {caught[origin]:4} of {total[origin]:4}")
    share = caught.total() / total.total()
    print(f"Caught {caught.total()} of {total.total()}: {share:.1%}. At least {REQUIRED:.0%} are required.")
    return int(share < REQUIRED)


if __name__ == "__main__":
    sys.exit(main())
