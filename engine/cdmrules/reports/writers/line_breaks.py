"""Breaks a long equation before its signs, as not every program that opens a Word file does that by itself."""

from cdmrules.language.functions.forms.typeset import Math, row

LINE = 72  # characters of an equation that fit the page


def broken(math: Math) -> list[Math]:
    lines: list[list[Math]] = [[]]
    for piece in _pieces(math):
        if len(lines[-1]) > 2 and sum(map(width, lines[-1])) + width(piece) > LINE:
            carried = [lines[-1].pop()] if lines[-1][-1].kind == "sign" else []
            lines.append(carried)
        lines[-1].append(piece)
    # A sign with nothing before it is an error in LibreOffice.
    return [
        row(Math("word", f"{line[0].text} "), *line[1:]) if line[0].kind == "sign" else row(*line) for line in lines
    ]


def width(math: Math) -> int:
    """The rough width in characters. A subscript is set smaller."""
    inner = list(map(width, math.parts))
    if math.kind == "fraction":
        return max(inner)
    if math.kind == "symbol":
        return len(math.text) + sum(inner) * 6 // 10
    return len(math.text) + sum(inner) + (1 if math.kind in ("sign", "group") else 0)


def _pieces(math: Math) -> list[Math]:
    """Between which a line may break. A group or a fraction that is wider than the line is opened up."""
    if math.kind == "group" and width(math) > LINE:
        return [Math("word", "("), *_pieces(math.parts[0]), Math("word", ")")]
    if math.kind == "fraction" and width(math) > LINE:
        top, bottom = (Math("group", parts=(side,)) if side.kind == "row" else side for side in math.parts)
        return [*_pieces(top), Math("word", " / "), *_pieces(bottom)]
    return [piece for inner in math.parts for piece in _pieces(inner)] if math.kind == "row" else [math]
