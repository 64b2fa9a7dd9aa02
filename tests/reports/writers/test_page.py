"""The page in a real browser."""

import os
import shutil

import pytest

import cdmrules

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
BROWSER = os.environ.get("CDMRULES_BROWSER") or next(filter(None, map(shutil.which, NAMES)), None)
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
FOCUSED = "document.activeElement.getAttribute('href')"


@pytest.mark.skipif(not BROWSER, reason="no Chromium, Chrome or Edge is on the PATH, and CDMRULES_BROWSER is not set")
def test_the_page_works_by_keyboard_on_a_narrow_screen(here):
    """One test, as each process that shared it would start a browser."""
    playwright = pytest.importorskip("playwright.sync_api", reason="playwright, of the test extra, is not installed")
    addresses = [cdmrules.report("smelter", f"{kind}.html", kind=kind).resolve().as_uri() for kind in ("page", "pdd")]
    errors, requests = [], []
    with playwright.sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=BROWSER).new_page(viewport={"width": 400, "height": 800})
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(addresses[0])
        check_tab_order(page)
        for link in (page.locator("td a").first, page.locator("#graph a").first):
            check_enter_opens_the_derivation(page, link)
        headings = page.locator("details details > summary b").all_text_contents()
        assert "Baseline emissions (2009)" in headings and not [text for text in headings if "[20" in text]
        assert page.locator("caption").first.text_content().startswith("Table 1. ")
        assert page.evaluate(OVERFLOW) == 0
        page.goto(addresses[1])
        assert page.evaluate(OVERFLOW) == 0
    assert not errors and requests == addresses


def check_tab_order(page):
    """From the top of the page to the first figure, and from box to box."""
    for _ in range(60):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.matches('td a')"):
            break
    else:
        pytest.fail("Tab reached no figure")
    boxes = page.locator("#graph a")
    boxes.first.focus()
    page.keyboard.press("Shift+Tab")
    for number in range(5):
        page.keyboard.press("Tab")
        assert page.evaluate(FOCUSED) == boxes.nth(number).get_attribute("href")


def check_enter_opens_the_derivation(page, link):
    """Twice, as the second time the address does not change."""
    target = link.get_attribute("href")
    for _ in range(2):
        assert not page.locator(f"{target} > p").first.is_visible()
        link.focus()
        page.keyboard.press("Enter")
        page.wait_for_selector(f"{target}[open] > summary:focus")
        assert page.locator(f"{target} > p").first.is_visible() and page.evaluate(OVERFLOW) == 0
        page.keyboard.press("Enter")
