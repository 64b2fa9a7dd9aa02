"""Typeset maths as LaTeX, MathML and Word's OMML."""

import re
from html import escape

from cdmrules.common.text import printable
from cdmrules.language.functions.forms.typeset import Math

_LATEX_SIGNS = {"−": "-", "×": r"\times", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "∈": r"\in", "<": r"\lt", ">": r"\gt"}


def latex(math: Math) -> str:
    parts = [latex(part) for part in math.parts]
    safe = re.sub(r"[\\{}$^~<>`\n]", " ", printable(math.text))
    text = r"\text{" + re.sub(r"([_%#&])", r"\\\1", safe) + "}"
    if math.kind == "symbol":
        return (r"\sum" if math.text == "∑" else text) + (f"_{{{parts[0]}}}" if parts else "")
    patterns = {
        "fraction": r"\frac{{{0}}}{{{1}}}",
        "power": "{{{0}}}^{{{1}}}",
        "root": r"\sqrt{{{0}}}",
        "group": r"\left({0}\right)",
    }
    if math.kind in patterns:
        return patterns[math.kind].format(*parts)
    if math.kind == "sign":
        return _LATEX_SIGNS.get(math.text, math.text)
    return " ".join(parts) if math.kind == "row" else text


def mathml(math: Math) -> str:
    parts, text = "".join(map(mathml, math.parts)), escape(printable(math.text))
    if math.kind == "symbol":
        return f"<msub><mi>{text}</mi>{parts}</msub>" if parts else f"<mi>{text}</mi>"
    if math.kind == "group":
        return f"<mrow><mo>(</mo>{parts}<mo>)</mo></mrow>"
    tags = {
        "row": "mrow",
        "fraction": "mfrac",
        "power": "msup",
        "root": "msqrt",
        "number": "mn",
        "sign": "mo",
        "word": "mtext",
    }
    return f"<{tags[math.kind]}>{parts or text.replace(' ', '&#160;')}</{tags[math.kind]}>"


def omml(math: Math) -> str:
    parts = [omml(part) for part in math.parts]
    upright = "" if math.kind == "sign" else "<m:rPr><m:nor/></m:rPr>"
    run = f'<m:r>{upright}<m:t xml:space="preserve">{escape(printable(math.text))}</m:t></m:r>' if math.text else ""
    if math.kind == "symbol" and parts:
        return f"<m:sSub><m:e>{run}</m:e><m:sub>{parts[0]}</m:sub></m:sSub>"
    patterns = {
        "fraction": "<m:f><m:num>{0}</m:num><m:den>{1}</m:den></m:f>",
        "power": "<m:sSup><m:e>{0}</m:e><m:sup>{1}</m:sup></m:sSup>",
        "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{0}</m:e></m:rad>',
        "group": "<m:d><m:e>{0}</m:e></m:d>",
    }
    return patterns[math.kind].format(*parts) if math.kind in patterns else run + "".join(parts)
