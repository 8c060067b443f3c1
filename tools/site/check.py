"""Follow every link of the built site, and try a sample of its pages in a browser."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

from playwright.sync_api import TimeoutError as BrowserTimeout

from tools.browser import WIDTHS, Tab, open_tab
from tools.site import SITE, STAGE
from tools.site.links import link_faults

_SCREENSHOTS = STAGE / "screenshots"
_SAMPLE_EVERY = 5  # of the other pages; it reaches every chapter in about a minute
_PAGE_WITH_FORMULAS = "07_metrics/probabilistic.html"
_PAGE_WITH_METHODS = "10_forecasting/forecaster.html"
_KEY_PAGES = [
    "index.html",
    "00_tutorials/first_forecast.html",
    "14_reference/api.html",
    "14_reference/figures.html",
    _PAGE_WITH_FORMULAS,
    _PAGE_WITH_METHODS,
]


class _QuietFiles(SimpleHTTPRequestHandler):
    def handle(self) -> None:
        with suppress(ConnectionError):  # the browser has moved on to the next page
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        pass


@contextmanager
def _serving(folder: Path) -> Iterator[str]:
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_QuietFiles, directory=folder)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def check_site() -> list[str]:
    """What is wrong with the site. Screenshots of the key pages are left for a person to see."""
    pages = sorted(path.relative_to(SITE).as_posix() for path in SITE.rglob("*.html"))
    if not pages:
        raise SystemExit("There is no site to check. Run make docs first.")
    sample = sorted({*_KEY_PAGES, *pages[::_SAMPLE_EVERY]})
    faults = link_faults(SITE)
    with _serving(SITE) as address, open_tab() as tab:
        for page in sample:
            faults += [f"{page}: {fault}" for fault in tab.visit(f"{address}/{page}")]
            if page in _KEY_PAGES:
                _save_screenshots(tab, page)
        faults += _feature_faults(tab, address)
    print(f"Followed the links of {len(pages)} pages, and opened {len(sample)} in a browser.")
    print(f"Screenshots are in {_SCREENSHOTS}.")
    return faults


def _save_screenshots(tab: Tab, page: str) -> None:
    for device, width in WIDTHS.items():
        tab.page.set_viewport_size({"width": width, "height": 1600})
        tab.page.screenshot(path=_SCREENSHOTS / f"{Path(page).stem}-{device}.png")


def _feature_faults(tab: Tab, address: str) -> Iterator[str]:
    """Whether formulas, methods' entries, folded source and search work."""
    page = tab.page
    page.set_viewport_size({"width": WIDTHS["desktop"], "height": 800})
    page.goto(f"{address}/{_PAGE_WITH_FORMULAS}")
    if not page.locator("math").count():
        yield f"{_PAGE_WITH_FORMULAS}: no formula is typeset"

    page.goto(f"{address}/{_PAGE_WITH_METHODS}")
    if not page.locator("[id='api-LoadForecaster.predict']").is_visible():
        yield f"{_PAGE_WITH_METHODS}: LoadForecaster.predict has no entry"
    if not page.locator("details:not([open])", has_text="class LoadForecaster").count():
        yield f"{_PAGE_WITH_METHODS}: the source of LoadForecaster is not folded"

    page.locator("#quarto-search input").press_sequentially("read_load")
    try:
        page.wait_for_selector(".aa-Panel a[href*='12_io/reading.html']")
    except BrowserTimeout:
        yield "a search for read_load does not find its page"
