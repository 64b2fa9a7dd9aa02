"""The class of exact numbers: quicktions, which is Python's `fractions` compiled, and several times as fast.

The engine tells numbers by `type(value) is Fraction`, so every module must take the class from here.

Never give it text: use `text.from_text`. Given a single character, quicktions 1.24 writes over the interpreter's own
copy of the zero byte, which breaks readers of files. The stub beside this file makes mypy refuse such a call.
"""

from quicktions import Fraction

__all__ = ["Fraction"]
