"""What a row's label says about its being a total. The arithmetic has the last word, in `tables/totals`."""

import re
import unicodedata
from enum import IntEnum
from functools import lru_cache

from cdmrules.common.text import fold_label
from cdmrules.inputs.case import Conventions
from cdmrules.inputs.parsing.numerals import without_footnote


class Hint(IntEnum):
    """How strongly a label suggests a total, from the weakest to the strongest."""

    NONE = 0
    FAINT = 1  # "All lines", "Net sales": a total only if the sum says so
    QUALIFIED = 2  # "Smelter total", "Total revenue", but also "Total Energies"
    PLAIN = 3  # "Total", "Subtotal", "Total for 2008"
    AVERAGE = 4


_TOTAL = (
    r"(sub|sous|grand)?[ -]?(totals?|totally|totale[ns]?|totali|totaux|totais|totaal|totalt)|sum|sums|summa|suma|soma"
    r"|somma|somme|(zwischen|gesamt|jahres)?summe|(ins)?gesamt|i alt|samtals|alls|yhteensa|razem|ogo[lł]em|celkem"
    r"|spolu|osszesen|ukupno|skupaj|toplam|jumlah|tong( cong)?|συνολο|итого?|всего|сумма|разом|усього|всього|общо"
    r"|барлыгы|барлығы|(ال)?مجموع|(ال)?اجمالي|جمع|סה.?כ|कल|योग|รวม|[合总總小共][计計]|합계|총계|소계|σ|∑"
)
_MEAN = (
    r"(weighted )?(average|mean|avg\.?)|moyenne|promedio|mittelwert|durchschnitt|gemiddelde|gjennomsnitt"
    r"|среднее|в среднем|平均值?|평균"
)
_WHOLE = (
    r"all|both|whole|entire|overall|combined|aggregated?|consolidated|cumulative|net|gross|balance|margin|profit"
    r"|ebitda?|ebt|cash ?flows?|alle|tous|toutes|ensemble|todos|todas|все|весь"
)


def _bare(text: str) -> str:
    """A label without accents, which people type or leave out as they please."""
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.category(c).startswith("M"))


@lru_cache(maxsize=1)
def _patterns() -> list[tuple[Hint, re.Pattern[str]]]:
    before = r"(\d{4} ?)?((grand|annual|year|yearly|plant|overall|gran|genel|ara)[ -]?)?"
    after = r"( (for|of|all|in|по|за)\b.*| general| geral| \d{4}| ?\(.*\))?"
    total, mean = _bare(_TOTAL), _bare(_MEAN)
    within = rf"\b({total})\b|\bgesamt|summe\b|[合总總小共][计計]|\bnet cash ?flows?\b"
    return [
        (Hint.AVERAGE, re.compile(rf"^{before}({mean}){after}$|\b(average|avg)$")),
        (Hint.PLAIN, re.compile(rf"^{before}({total}){after}$")),
        (Hint.QUALIFIED, re.compile(within)),
        (Hint.FAINT, re.compile(rf"\b({_WHOLE})\b|\w ?\+ ?\w|^全")),
    ]


def hint_of(label: str, conventions: Conventions) -> Hint:
    """What the case declares comes first."""
    if declared_total(label, conventions):
        return Hint.PLAIN
    if not any(map(str.isalpha, label)) and "+" not in label and "∑" not in label:
        return Hint.NONE  # a date or a number, of which a table may hold a million
    if declared_row(label, conventions):
        return Hint.NONE
    words = fold_label(_bare(without_footnote(label.strip()[:200]))).strip(" :.*=-")
    return next((hint for hint, pattern in _patterns() if pattern.search(words)), Hint.NONE)


def declared_total(label: str, conventions: Conventions) -> bool:
    return "totals" in conventions and fold_label(label) in conventions["totals"]


def declared_row(label: str, conventions: Conventions) -> bool:
    return "not_totals" in conventions and fold_label(label) in conventions["not_totals"]


def is_subtotal(label: str) -> bool:
    return bool(re.search(r"\b(sub|sous|zwischen|ara )|小[计計]|소계", label, re.I))
