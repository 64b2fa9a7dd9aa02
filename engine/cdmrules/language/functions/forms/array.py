"""Array forms: an operation in NumPy, over one axis of samples.

Numbers, dates (as ordinals) and labels (as codes) are float64, with NaN for unknown. Truth is int8, with 0 for false,
1 for unknown and 2 for true, so that `and` is a minimum and `or` a maximum. A constant is a NumPy scalar, which
behaves as an array of no dimensions.
"""

import importlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray
else:

    class _NumPyOnDemand:
        """NumPy is slow to import, and only sampling needs it."""

        def __getattr__(self, name: str) -> object:
            found = getattr(importlib.import_module("numpy"), name)
            setattr(self, name, found)
            return found

    np = _NumPyOnDemand()

Floats: TypeAlias = "NDArray[np.float64]"
Truths: TypeAlias = "NDArray[np.int8]"
Samples: TypeAlias = "NDArray[np.float64 | np.int8]"
Register: TypeAlias = "Samples | np.float64 | np.int8"
FALSE, UNKNOWN, TRUE = 0, 1, 2


@dataclass(frozen=True)
class OnArrays:
    compute: Callable[..., Register]
    takes_truths: bool = False
    chooses: bool = False  # takes a truth, and gives one of its other arguments
    neutral: int | None = None  # an argument that changes nothing, and so is dropped
    beside_missing: Callable[..., Register] | None = None  # in place of `compute`, where an input below is missing
    bounds_unknowns: bool = False  # the exact form learns a bound on an unknown here, which NaN cannot carry


def has_nan(values: Samples) -> bool:
    return bool(np.isnan(np.min(values)))


def lowest(*parts: Samples) -> Samples:
    return reduce(np.minimum, parts)


def highest(*parts: Samples) -> Samples:
    return reduce(np.maximum, parts)


def power(a: "Floats | float", b: Floats) -> Floats:
    result = np.power(a, b)
    return np.where(np.isinf(result) | np.isnan(a) | np.isnan(b), np.nan, result)
