"""The class of exact numbers: quicktions, which is Python's `fractions` compiled, and several times as fast.

The engine tells numbers by `type(value) is Fraction`, so every module must take the class from here.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fractions import Fraction  # quicktions has the same methods, and no type hints
else:
    from quicktions import Fraction

__all__ = ["Fraction"]
