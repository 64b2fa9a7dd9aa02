"""How functions appear in a document's equations. A formula with one that is not listed here is said in a sentence."""

from cdmrules.language.functions.forms.typeset import LOOSE, MULTIPLYING, Math, TypesetForm, grouped, row

UNSEEN = {"provided", "of_whole_year", "quantity", "number"}  # only the first argument is printed
WITH_UNIT = "quantity"
OF_DAYS = "during"
OF_EARLIER_RECORDS = "earlier"
OVER_ITEMS = {"sum": "∑", "min": "min", "max": "max"}
AS_TYPESET = {"add", "sub", "mul", "pow", "neg", "sqrt", "ln", "exp"}
# A term that this case does not have is left out: (operation, position, value) gives the argument that stays.
IDLE = {("add", 1, 0): 0, ("add", 0, 0): 1, ("sub", 1, 0): 0, ("mul", 1, 1): 0, ("mul", 0, 0): 0, ("div", 0, 0): 0}
ROUNDING = {"floor"}  # its argument is printed with decimals, or the result would not follow


def _between_marks(left: str, right: str) -> TypesetForm:
    return lambda _, parts: row(Math("word", left), grouped(parts[0], LOOSE), Math("word", right))


def _factors(product: Math) -> list[Math]:
    if product.kind == "row" and product.binding == MULTIPLYING:
        return [factor for part in product.parts if part.kind != "sign" for factor in _factors(part)]
    return [product]


def _product(factors: list[Math]) -> Math:
    if len(factors) == 1:
        return factors[0]
    pieces = [piece for factor in factors for piece in (Math("sign", "×"), grouped(factor, MULTIPLYING))]
    return row(*pieces[1:], binding=MULTIPLYING)


def _one_fraction(_: str, parts: list[Math]) -> Math:
    """Fractions in the numerator give their denominators to the whole, so that none is stacked on another."""
    factors = _factors(parts[0])
    above = [own.parts[0] if own.kind == "fraction" else own for own in factors]
    below = [*(own.parts[1] for own in factors if own.kind == "fraction"), parts[1]]
    return Math("fraction", parts=(_product(above), _product(below)), binding=MULTIPLYING)


OWN_FORMS = {"abs": _between_marks("|", "|"), "floor": _between_marks("⌊", "⌋"), "div": _one_fraction}

# A number that gets a letter of its own, which is explained under the equation.
LETTERS = {
    "count": "N",
    "days_between": "D",
    "student_t": "t",
    "uncertainty": "U",
    "median": "M",
    "year_of": "Y",
    "calendar_year": "Y",
}
PHRASES = {
    "count": "the number of {0}",
    "days_between": "the days from {0} to {1}",
    "student_t": "Student's t, two-sided, for a confidence of {0} and degrees of freedom of {1}",
    "uncertainty": "the uncertainty stated for {0}",
    "median": "the median of {0}",
    "year_of": "the year of {0}",
    "calendar_year": "the calendar year of {0}",
    "new_year": "the first day of {0}",
    "add": "{0} + {1}",
    "sub": "{0} − {1}",
}
COMPARED = {  # where it holds, and where it does not
    "lt": ("is below", "is at least"),
    "le": ("is at most", "is above"),
    "gt": ("is above", "is at most"),
    "ge": ("is at least", "is below"),
    "eq": ("is", "is not"),
    "ne": ("is not", "is"),
    "in": ("is among", "is not among"),
}
