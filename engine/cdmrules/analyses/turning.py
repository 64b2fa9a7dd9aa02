"""The search for a turning point: how far a number must move before an outcome changes."""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from fractions import Fraction
from functools import cache

from cdmrules.common.text import Number, exact
from cdmrules.inputs.parsing.ranges import valid_range
from cdmrules.language.definitions import Definition, Input
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack

_MOST_AIMED = 4  # trials in a row; after that, halving is surer
_UNBOUNDED = 10**9


def first_turn(
    state_at: Callable[[int], Hashable],
    probes: Sequence[int],
    most_steps: Mapping[int, int],
    may_hide_turn: Callable[[int, int], bool] = lambda near, far: False,
    aim: Callable[[int, int], float | None] = lambda near, far: None,
) -> int | None:
    """The nearest signed number of steps whose state differs from that of one step fewer.

    It tries each distance in `probes`, up and down by turns, and then narrows the gap in which the state changed.

    - `state_at` gives None where the state cannot be told. No turn is sought between such a probe and the next.
    - `most_steps` limits the steps up (1) and down (-1).
    - `may_hide_turn` says whether to look between two equal states, for an outcome that turns and turns back.
    - `aim` may guess how far between two the turn lies. Of several turns there, that can decide which is found.
    """
    state = cache(state_at)

    def between(near: int, far: int, aims: int = _MOST_AIMED) -> int | None:
        has_turned = state(far) != state(near)
        if abs(far - near) == 1 or not (has_turned or may_hide_turn(near, far)):
            return far if has_turned else None
        width = abs(far - near)
        part = aim(near, far) if aims > 0 else None
        distance = width // 2 if part is None else min(math.floor(width * part) + 1, width - 1)
        middle = near + distance * (far - near) // width
        return between(near, middle, aims - 1) or between(middle, far, aims - 1)

    reached = dict.fromkeys(most_steps, 0)
    for probe in probes:
        found = []
        for way, most in most_steps.items():
            if (far := min(probe, most)) > (near := reached[way]):
                reached[way] = far
                if None not in (state(way * near), state(way * far)):
                    found.append(between(way * near, way * far))
        if any(found):
            return min(filter(None, found), key=abs)
    return None


def fine_step(value: Number) -> Number:
    """A unit of its third significant digit."""
    return exact(Fraction(10) ** (math.floor(math.log10(magnitude(value))) - 2)) if value else Fraction(1, 100)


def steps_allowed(pack: Pack, definition: Definition, present: Number, step: Number) -> dict[int, int]:
    """The most steps up (1) and down (-1) that stay within an input's range. No number changes its sign."""
    low, high, excluded = valid_range(pack, definition) if isinstance(definition, Input) else (None, None, False)
    if present < 0:
        high = 0 if high is None else min(high, 0)
    elif low is None or low < 0:
        low, excluded = 0, False
    up = _UNBOUNDED if high is None else Fraction(high - present) // step
    down = _UNBOUNDED if low is None else Fraction(present - low) // step
    return {1: up, -1: down - (excluded and present - down * step == low)}
