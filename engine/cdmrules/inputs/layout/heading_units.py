"""Finds what looks like a unit or a scale in a heading. The unit parser then understands it, or it is refused."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

from cdmrules.inputs.parsing.numerals import without_footnote
from cdmrules.language.units import Unit, Units

_SCALE = (
    r"(hundred|thousand|million|billion|trillion|lakh|lac|crore)s?|mill?|mio|mrd|mln|mn|bn|ths|tsd|tausend|millionen"
    r"|milliers?|millones|milhões|milhares|miles|migliaia|milioni|tusen|tusind|duizend|miljoen|tuhat|tys|tis|ribu|juta"
    r"|тыс|млн|млрд|['’`x×]?0{3}(,?000)*s?|[x×]?1(,?000)+|[x×]?10(\^|e)\d+|[x×]10\d+"
)
_MEASURE = (
    r"(kilo|mega|giga|tera|milli)?(tonn?s?|tonnes?|tonnen|toneladas?|grams?|watts?|joules?|lit(re|er)s?)|lbs?|pounds?"
    r"|(mm)?btus?|therms?|[km]?toe|[km]?tce|[kmg]cal|barrels?|bbl|gal(lons?)?|[mb]?cf|mm?scf|mus?|[gt]g|mmt|[kmgt]?wh?"
    r"|[km]tpa|tpd|percent|pct|[%‰$€£₹¥]|\w*(вт|吨|噸|万|亿|千瓦)\w*"
)
_IS_SCALE = re.compile(rf"({_SCALE})\.?", re.I)
_IS_UNITLIKE = re.compile(rf"({_SCALE}|{_MEASURE})\.?", re.I)
# Words that qualify a unit beside them, and are none on their own.
_JOINS = re.compile(r"short|long|metric|us|imperial|cubic|of|per|units?|co2[- ]?(e|eq)?", re.I)
_PROSE = re.compile(r"[a-z]|an|at|in|no|per|years?|months?|days?|cells?|pots?|units?|aes?|meters?|co2e?|[-/\d]+", re.I)
_REMARK = re.compile(
    r"net|raw|dry|wet|all|new|old|est(imated?)?|avg|average|sum|mean|rev|revised|prov|provisional|calc|calculated|plan"
    r"|real|actuals?|total|as|weighed|metered|measured|billed|delivered|received|reported|audited|restated|forecast"
)
_BRACKETS = re.compile(r"\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]*\]")
_MARK_AFTER_BRACKET = re.compile(r"(?<=[)\]]) ?(\d{1,2}(, ?\d{1,2})*[)/]?|[a-f])$")
_WIDE = str.maketrans({"（": " (", "）": ")", "［": " [", "］": "]", "【": " [", "】": "]", "〔": " [", "〕": "]"})


def plain_heading(text: str, units: Units) -> str:
    """On one line, with ordinary brackets and no footnote mark."""
    narrow = (unicodedata.normalize("NFKC", c) if "！" <= c <= "～" else c for c in text[:400].translate(_WIDE))
    whole = _MARK_AFTER_BRACKET.sub("", " ".join("".join(narrow).split())[:200])
    bare = without_footnote(whole)
    mark = whole[len(bare) :].strip(" ()[]")
    is_unit = mark.isalpha() and (units.find(mark) or len(mark) > 1 or mark in "kKM")  # "(t)" and "[MU]"
    return whole if is_unit or mark == "%" else bare


def unit_in(heading: str, units: Units) -> str:
    """Empty where nothing looks like one. Two different units come back together, which no parser takes."""
    text = plain_heading(heading, units)
    inside = [re.sub(r"^in ", "", found[1:-1].strip()) for found in _BRACKETS.findall(text)]
    pieces = [piece for piece in inside if _fills_brackets(piece, units)]
    outside = _BRACKETS.sub(" ; ", text).replace("_per_", "/")
    words = re.findall(r";|(?:[^\s_,;:]|,(?=000))+", outside)
    return together([*_runs(words, units, bool(pieces)), *pieces], units)


def unexplained_words(heading: str, names: list[str]) -> str:
    """What stands in brackets and is no plain remark, no year and no part of the column's own `names`."""
    for found in _BRACKETS.findall(" ".join(heading.split())):
        words = re.findall(r"[^\W\d_]{2,}", found.casefold())
        if any(not _REMARK.fullmatch(word) and not any(word in name for name in names) for word in words):
            return found[1:-1]
    return ""


def together(pieces: list[str], units: Units) -> str:
    """A scale goes before its unit, and a unit that is said twice counts once."""
    distinct = list({units.find(piece) or piece: piece for piece in pieces if piece}.values())
    scales = [piece for piece in distinct if _IS_SCALE.fullmatch(piece)]
    return " ".join([*scales, " and ".join(piece for piece in distinct if piece not in scales)]).strip()


def has_scale(text: str) -> bool:
    return any(_IS_SCALE.fullmatch(word) for word in re.split(r"[\s()\[\]]+|,(?!000)", text))


def money_in(titles: list[str], units: Units) -> str:
    """The one currency with a scale that titles name, whatever else they say: "50 MW wind farm (INR million, real)"."""
    found = {}
    for title in titles:
        words = re.findall(r"[;,:()\[\]]|(?:[^\s,;:()\[\]]|,(?=000))+", plain_heading(title, units))
        for pair in pairwise("10^4" if word in ("10,000", "10000") else word for word in words):
            unit = units.find(text := " ".join(pair)) if any(map(_IS_SCALE.fullmatch, pair)) else None
            if unit and unit.scale != 1 and Unit(powers=unit.powers) in units.currencies:
                found[unit] = text
    scales = [
        word
        for title in titles
        for word in re.split(r"[\s,()\[\]]+", title)
        if word.isalpha() and _IS_SCALE.fullmatch(word)
    ]
    return next(iter(found.values())) if len(found) == 1 and len(set(scales)) < 2 else ""


def _fills_brackets(text: str, units: Units) -> bool:
    """Brackets hold a unit, unless they hold plain words such as "(as metered)"."""
    words = re.split(r"[\s,/-]+", text)
    if not text or _REMARK.fullmatch(text.casefold().rstrip(".")) or re.fullmatch(r"(19|20)\d\d([-/]\d+)?", text):
        return False
    if units.find(text) or "/" in text or (len(text) <= 4 and not text.isdecimal()):
        return True
    foreign = any(letter.isalpha() and letter > "ɏ" for letter in text)
    return foreign or any(_is_telling(word, units) for word in words)


def _is_telling(word: str, units: Units) -> bool:
    """Whether the word alone shows a unit, as "kWh" does and "day" does not."""
    if any(_IS_UNITLIKE.fullmatch(part) for part in (word, *word.split("/"))) or re.match(r"['’]000", word):
        return True
    return word == "t" or (not _PROSE.fullmatch(word) and units.find(word) is not None)


def _runs(words: list[str], units: Units, bracketed: bool) -> Iterator[str]:
    """Each stretch of words that is a unit, or that looks like one."""
    at = 0
    while at < len(words):
        known = next((end for end in range(len(words), at, -1) if units.find(" ".join(words[at:end]))), at)
        alike = at
        while alike < len(words) and (_is_telling(words[alike], units) or _JOINS.fullmatch(words[alike])):
            alike += 1
        run = words[at : max(known, alike)]
        last = known == len(words) and at > 0 and not bracketed and not run[0].isdecimal()
        if last or any(_is_telling(word, units) for word in run):
            yield _trimmed(run)
            at += len(run)
        else:
            at += 1


def _trimmed(run: list[str]) -> str:
    """The unit without the words around it, as in "CO2 kt" and "tonnes of"."""
    while len(run) > 1 and re.fullmatch(r"of|per", run[-1], re.I):
        run = run[:-1]
    while len(run) > 1 and re.fullmatch(r"of|in|units?|co2e?", run[0], re.I):
        run = run[1:]
    return " ".join(run)
