"""Makes the README's pictures. It needs Chromium or Chrome, LibreOffice and Poppler."""

import io
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image
from rich.console import Console
from rich.terminal_theme import MONOKAI
from rich.text import Text

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.api.arguments import open_case
from cdmrules.api.result import document_of
from cdmrules.reports.content.flow_chart import flow_chart
from cdmrules.reports.writers.flow.picture import as_pictures
from cdmrules.reports.writers.terminal import Terminal

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "pictures"
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
FRAME = '<meta charset="utf-8"><body style="margin:20px;background:{background};color:{foreground}">'
FRAME += '<pre style="font:14px/19px monospace">{code}</pre>'


def terminal_report() -> str:
    """Down to its findings."""
    lines = [Text.assemble(*line) for line in Terminal(unicode=True).lines(document_of(cdmrules.assess("smelter")))]
    at = {line.plain: index for index, line in enumerate(lines)}
    shown = lines[: at["Findings"] - 3]
    console = Console(record=True, file=io.StringIO(), width=80)
    console.print(Text("\n").join([Text("$ cdmrules assess smelter"), *shown]))
    return console.export_html(theme=MONOKAI, code_format=FRAME, inline_styles=True)


def draw_chart(picture: Path) -> None:
    """In columns, side by side."""
    assessment = Assessment(open_case("smelter", None, ()))
    parts = [Image.open(io.BytesIO(part)) for part in as_pictures(flow_chart(assessment.pack, assessment), 1250)]
    whole = Image.new("RGB", (sum(part.width for part in parts), max(part.height for part in parts)), "white")
    for at, part in enumerate(parts):
        whole.paste(part, (at * part.width, 0))
    whole.reduce(2).quantize(64).save(picture, optimize=True)


def print_page(file: Path, words: str, picture: Path) -> None:
    """The first page that holds these words, as LibreOffice prints it."""
    profile = f"-env:UserInstallation={(file.parent / 'office').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", file.name], cwd=file.parent, check=True)
    pdf = file.with_suffix(".pdf")
    pages = subprocess.run(["pdftotext", pdf, "-"], check=True, capture_output=True, text=True).stdout.split("\f")
    number = str(next(number for number, page in enumerate(pages, 1) if words in page))
    options = ["-r", "90", "-f", number, "-l", number, "-png", "-singlefile"]
    subprocess.run(["pdftoppm", *options, pdf, picture.with_suffix("")], check=True)


def photograph(page: Path, picture: Path, size: str) -> None:
    browser = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "chrome"))), None)
    if browser is None:
        sys.exit("Install Chromium or Chrome, and put it on the PATH.")
    options = ["--headless", "--disable-gpu", "--no-first-run", "--hide-scrollbars", *OFFLINE]
    options += [f"--user-data-dir={page.parent / 'profile'}", f"--window-size={size}", f"--screenshot={picture}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--no-sandbox")  # Chromium does not start as root otherwise
    subprocess.run([browser, *options, page.as_uri()], check=True, capture_output=True, timeout=120)


if __name__ == "__main__":
    draw_chart(FOLDER / "chart.png")
    with tempfile.TemporaryDirectory() as scratch:
        terminal = Path(scratch, "terminal.html")
        terminal.write_text(terminal_report(), encoding="utf-8")
        photograph(terminal, FOLDER / "terminal.png", "720,800")
        photograph(cdmrules.report("smelter", Path(scratch, "page.html")), FOLDER / "page.png", "1000,1111")
        print_page(cdmrules.report("smelter-pdd", Path(scratch, "pdd.docx")), "How the project", FOLDER / "pdd.png")
        print_page(cdmrules.report("smelter", Path(scratch, "book.xlsx")), "Leakage, page", FOLDER / "sheet.png")
