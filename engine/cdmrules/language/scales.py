"""Words that multiply a unit: thousand, '000, 10^6, lakh, crore."""

import re
from collections.abc import Iterator

# Each is matched with its spaces taken out, and gives a power of ten.
_WORDS = {
    r"thousands?|ths|thsd|['’‘`]0{3}['’]?s?|000['’]?s?|тыс": 3,
    r"lakhs?|lacs?": 5,
    r"millions?|mn|mln|mio|млн": 6,
    r"crores?|cr": 7,
    r"billions?|bn|bln|млрд": 9,
    r"trillions?": 12,
}
_DIGITS = r"x?(?:10\^(?P<power>1[0-2]|[1-9])|1(?P<zeros>(?:,000){1,3}|0{3,9})s?)(?!\d)"
_LETTERS = {"k": 3, "m": 6, "mm": 6, "b": 9}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


def with_carets(text: str) -> str:
    """10³ becomes 10^3, before Unicode's normal form makes it 103."""
    return re.sub(r"(?<=\b10)[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(_RAISED), text)


def scaled(word: str) -> Iterator[tuple[int, str]]:
    """Each way to read a word as a multiple of the rest, which may be empty. The scale stands first or last."""
    for pattern, power in (*_WORDS.items(), (_DIGITS, 0)):
        first = re.fullmatch(rf"(?:in)?(?:{pattern})\.?(?:of)?(?P<rest>\D.*|)", word, re.I)
        singular = re.fullmatch(rf"(?:in)?(?:{pattern})(?P<rest>s.+)", word, re.I)  # thousand short tons
        last = re.fullmatch(rf"(?P<rest>.+?),?(?:in)?(?:{pattern})", word, re.I)
        for found in filter(None, (first, singular, last)):
            yield 10 ** (power or int(found["power"] or found["zeros"].count("0"))), found["rest"]


def lettered(word: str) -> Iterator[tuple[int, str]]:
    """Reads a letter of scale, as in k€ and $m. Only beside a currency is such a letter sure to be one."""
    for letter, power in _LETTERS.items():
        if word.casefold().startswith(letter):
            yield 10**power, word[len(letter) :]
        if word.casefold().endswith(letter):
            yield 10**power, word[: -len(letter)]
