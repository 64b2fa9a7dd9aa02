"""A document as one HTML page that needs no network, with the decision graph and every derivation."""

from pathlib import Path

import jinja2
from markupsafe import Markup

from cdmrules.common.text import printable
from cdmrules.reports.document import TONES, Derivations, Document, words
from cdmrules.reports.writers.captions import numbered
from cdmrules.reports.writers.chart_layout import lay_out
from cdmrules.reports.writers.chart_picture import COLOURS
from cdmrules.reports.writers.flow import colours
from cdmrules.reports.writers.flow import layout as flow_layout
from cdmrules.reports.writers.maths import mathml


def as_page(document: Document, derivations: Derivations) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    return environment.get_template("page.html").render(
        document=numbered(document),
        titles=derivations.titles,
        words=words,
        series_colours=COLOURS,
        flow=flow_layout,
        colours=colours,
        derivations=derivations.chapters,
        anchors=derivations.anchors,
        tones=TONES,
        kind=lambda block: type(block).__name__,
        layout=lay_out,
        mathml=lambda formula: Markup(mathml(formula)),
    )
