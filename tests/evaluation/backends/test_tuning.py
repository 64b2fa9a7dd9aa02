"""A program that knows its inputs' ranges is shorter, and gives what the program as written gives."""

import random

import numpy as np
import pytest

from cdmrules.evaluation.backends.arrays import TRUE, Program
from cdmrules.language.functions.operations import apply, choose
from cdmrules.language.values import Term

A, B = (Term("input", (), value, True, (name, ())) for name, value in (("a", 3), ("b", 4)))
COMPARISONS = ["lt", "le", "gt", "ge", "eq", "ne"]


def op(name, *args):
    return choose(*args) if name == "if" else apply(name, args)


def run(program, samples):
    return program.run([samples[term].copy() for term in program.inputs], len(samples[A]))


@pytest.mark.parametrize("seed", range(150))
def test_a_tuned_program_agrees_with_the_plain_one(seed):
    chance, pool = random.Random(seed), [A, B, A, B, 0, 1, 3, -2]
    for _ in range(14):
        a, b, c, d = (chance.choice(pool) for _ in range(4))
        name = chance.choice(["add", "sub", "mul", "div", "min", "max", "if", "if"])
        if type(a) is Term and name == "if":
            pool.append(op("if", op(chance.choice(COMPARISONS), a, b), *chance.choice([(a, b), (c, d), (a, 0)])))
        elif type(a) is Term:
            pool.append(op(name, *chance.sample([a, b], 2)))
    roots = chance.sample(pool[8:], len(pool[8:]) // 2) + pool[-1:]
    ranges = {term: chance.choice([(0.0, 3.0), (-2.0, 1.0), (1.0, 3.0), (4.0, 9.0)]) for term in (A, B)}
    generator = np.random.default_rng(seed)
    # Whole numbers make ties and zeros, and reach the ends of the ranges.
    samples = {
        term: np.append(generator.integers(a, b + 1, 50), generator.uniform(a, b, 50))
        for term, (a, b) in ranges.items()
    }
    plain, tuned = (Program(roots, [False] * len(roots), known) for known in (None, ranges.get))
    np.testing.assert_allclose(run(tuned, samples), run(plain, samples), rtol=1e-9, atol=1e-9)


def test_constants_are_gathered_and_a_settled_choice_is_dropped():
    scaled = op("div", op("mul", op("mul", A, 6), 5), 4)
    program = Program([op("if", op("gt", A, 0), scaled, B)], [False], lambda _: (1.0, 4.0))
    assert len(program.steps) == 1
    assert run(program, {A: np.array([1.0, 4.0]), B: np.array([2.0, 2.0])})[0].tolist() == [7.5, 30]


def test_a_tie_stays_a_tie():
    figure = op("div", A, 7)
    test = op("eq", op("mul", figure, 3), op("mul", op("min", figure, B), 3))
    samples = {A: np.linspace(1, 2, 1000), B: np.ones(1000)}
    assert (run(Program([test], [True], lambda _: (0.0, 9.0)), samples)[0] == TRUE).all()


def test_the_samples_are_not_written_over():
    values = np.array([1.0, 2.0])
    program = Program([op("add", op("mul", op("add", A, 1), A), 1)], [False], lambda _: (1.0, 2.0))
    assert program.run([values], 2)[0].tolist() == [3, 7] and values.tolist() == [1, 2]
