"""Units as a scale and powers of base units. Packs declare the units; none is written here."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from cdmrules.common.problems import Refusal, suggest
from cdmrules.common.text import Number, exact, excerpt
from cdmrules.language.scales import lettered, scaled, with_carets


@dataclass(frozen=True)
class Unit:
    scale: Fraction = Fraction(1)
    powers: tuple[tuple[str, Fraction | int], ...] = ()
    offset: Fraction = Fraction(0)

    def __mul__(self, other: "Unit") -> "Unit":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, 0) + power
        return Unit(self.scale * other.scale, tuple(sorted((b, p) for b, p in powers.items() if p)))

    def __pow__(self, exponent: int) -> "Unit":
        return Unit(self.scale**exponent, tuple((base, power * exponent) for base, power in self.powers if exponent))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def __str__(self) -> str:
        def side(sign: int) -> list[str]:
            return [b + (f"^{abs(p)}" if abs(p) != 1 else "") for b, p in self.powers if p * sign > 0]

        bases = "/".join(["*".join(side(1)) or "1", *side(-1)])
        if self.scale == 1:
            return bases if self.powers else "a plain number"
        return f"{float(self.scale):g}" + (f" {bases}" if self.powers else "")

    def convert(self, number: Number, target: "Unit") -> Number:
        return exact((number * self.scale + self.offset - target.offset) / target.scale)


ONE = Unit()
_TOKENS = re.compile(r"(\bper\b|[/*·×()])", re.I)


class _Doubtful(Refusal):
    """A word such as `tons`."""


class Units:
    def __init__(self) -> None:
        self._named: dict[str, Unit] = {"1": ONE, "-": ONE}
        self._any_case: dict[str, Unit] = {}
        self._parsed: dict[str, Unit] = {"": ONE}
        self._no_units: set[str] = set()  # headings are tried word by word, again and again
        self._doubtful: dict[str, list[str]] = {}
        self.currencies: set[Unit] = set()
        self.declared: list[str] = []
        self.measured_in: dict[str, Unit] = {}

    def define(self, name: str, unit: Unit, exact_case: bool = False) -> None:
        self._no_units.clear()
        self._named[_squash(name)] = unit
        if not exact_case:
            self._any_case[_squash(name).casefold()] = unit

    def doubt(self, word: str, meaning: str) -> None:
        """A word that people use for several units, of which this is one."""
        self._doubtful.setdefault(_squash(word).casefold(), []).append(meaning)

    def parse(self, text: str) -> Unit:
        try:
            return self._parse(text)
        except KeyError as error:
            (word,) = error.args
            if text.startswith("/") and text[1:].strip().isdecimal():
                raise Refusal("this is written as a fraction.", "Write it with decimals, like 0.333.") from None
            raise Refusal(f"'{excerpt(word)}' is not a known unit.", suggest(_squash(word), self._named)) from None

    def _parse(self, text: str) -> Unit:
        if text not in self._parsed:
            tokens = [token.strip() for token in _TOKENS.split(text) if token.strip()]
            if len(tokens) > 30 or len(text) > 200:
                raise Refusal(f"'{excerpt(text)}' is too long for a unit.", "Write it like MWh/t.")
            unit = self._product(tokens, text)
            if tokens:
                raise Refusal(f"the brackets in the unit '{text}' do not match.", "Write it like kg/t/(min/day).")
            self._parsed[text] = unit
        return self._parsed[text]

    def find(self, text: str) -> Unit | None:
        if text in self._no_units:
            return None
        try:
            return self._parse(text)
        except (Refusal, KeyError):
            self._no_units.add(text)
            return None

    def doubtful_word(self, text: str) -> tuple[str, list[str]]:
        """The word in a unit that has several meanings, such as MT, and those meanings."""
        words = list(re.finditer(r"[^\s/*·×()]+", text))
        spans = (text[a.start() : b.end()] for at, a in enumerate(words) for b in reversed(words[at : at + 3]))
        for word in () if self.find(text) else spans:
            if not self._known(_squash(word)) and (meanings := self._doubtful.get(_squash(word).casefold())):
                return word, meanings
        return "", []

    def reworded(self, text: str, meanings: Mapping[str, str]) -> str:
        """The unit with the user's meaning in place of each word that they have settled."""
        for word in sorted(meanings, key=len, reverse=True) if meanings and not self.find(text) else ():
            text = re.sub(rf"(?<!\w){re.escape(word)}(?!\w)", meanings[word].replace("\\", ""), text, flags=re.I)
        return text

    def physical(self, unit: Unit) -> Unit:
        """The unit without its substance: a user may write t/MWh for tonnes of some gas per MWh."""
        for base, power in unit.powers:
            if base in self.measured_in:
                unit *= (self.measured_in[base] / Unit(powers=((base, 1),))) ** int(power)
        return unit

    def relatives(self, text: str) -> list[str]:
        """The unit with another size of its first part, such as kWh/t for MWh/t: what a user may have meant."""
        head, slash, rest = text.partition("/")
        first = self.find(head)
        if first is None or head == "1":
            return []
        sizes = [name for name in self.declared if self.parse(name).powers == first.powers]
        return [name + slash + rest for name in sizes if self.parse(name) != first]

    def _product(self, tokens: list[str], text: str) -> Unit:
        unit, divide = None, False
        while tokens and tokens[0] != ")":
            token = tokens.pop(0)
            if token.casefold() in ("/", "per", "*", "·", "×"):
                divide = token.casefold() in ("/", "per")
                continue
            if token == "(":
                factor = self._product(tokens, text)
                if not tokens:
                    raise Refusal(f"the brackets in the unit '{text}' do not match.", "Close each bracket.")
                tokens.pop(0)
            else:
                factor = self._factor(token)
            if divide and not factor.powers and factor.scale >= 1000:
                raise _Doubtful(f"'{excerpt(text)}' may mean thousands or thousandths.", "Write it like 1000 t.")
            unit = (unit or ONE) / factor if divide else factor if unit is None else unit * factor
            divide = False
        return unit or ONE

    def _known(self, word: str) -> Unit | None:
        return self._named.get(word) or self._any_case.get(word.casefold())

    def _factor(self, token: str) -> Unit:
        word = _squash(token)
        if unit := self._known(word) or self._multiple(word):
            return unit
        for rest in (word, *(rest for _, rest in scaled(word))):
            if meanings := self._doubtful.get(rest.casefold()):
                cause = f"'{excerpt(token)}' does not say which unit is meant."
                raise _Doubtful(cause, f"In place of '{rest}', write one of: {', '.join(meanings)}.")
        raise KeyError(token)

    def _multiple(self, word: str, depth: int = 2) -> Unit | None:
        """Two scales may stand together, as in lakh crore."""
        for scale, rest in lettered(word):
            if (unit := self._known(rest)) and unit in self.currencies:
                return Unit(Fraction(scale)) * unit
        for scale, rest in scaled(word) if depth else ():
            if unit := (self._known(rest) or self._multiple(rest, depth - 1)) if rest else ONE:
                return Unit(Fraction(scale)) * unit
        if (power := re.fullmatch(r"(.+)\^(-?\d)", word)) and (unit := self._known(power[1])):
            return unit ** int(power[2])
        return None


def _squash(text: str) -> str:
    return re.sub(r"[\s_]+|\.$|(?<=[^\W\d])\.(?=\s)", "", unicodedata.normalize("NFKC", with_carets(text)))
