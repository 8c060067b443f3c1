"""Look at pages in headless Chromium. The checks of the site and of the report share this."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, Route, sync_playwright

WIDTHS = {"desktop": 1280, "phone": 375}
_NAMES = ("chromium", "chromium-browser", "google-chrome")
_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]
_LOCAL = ("file:", "data:", "http://127.0.0.1:")

_LAYOUT_FAULTS = """() => {
    const root = document.documentElement, faults = [];
    if (root.scrollWidth > root.clientWidth) faults.push(`the page is ${root.scrollWidth}px wide`);
    for (const image of document.images) {
        const name = image.src.slice(0, 80);
        if (!image.naturalWidth) faults.push(`picture ${name} is missing`);
        if (image.width > root.clientWidth) faults.push(`picture ${name} is wider than the page`);
    }
    for (const formula of document.querySelectorAll("span.math:not(:has(math))"))
        faults.push(`raw formula ${formula.textContent}`);
    return faults;
}"""


def find_browser() -> str | None:
    """The browser that `CHROMIUM` names, else one on the path."""
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, _NAMES)), None)


class Tab:
    """A browser tab that notes script errors, and blocks and notes requests to other machines."""

    def __init__(self, page: Page) -> None:
        self.page = page
        self._faults: list[str] = []
        page.on("pageerror", lambda error: self._faults.append(f"script error: {error}"))
        page.route(lambda address: not address.startswith(_LOCAL), self._block)

    def _block(self, route: Route) -> None:
        self._faults.append(f"asks for {route.request.url}")
        route.abort()

    def visit(self, address: str) -> list[str]:
        """Open a page, and return what is wrong with it at desktop and phone width."""
        self._faults = []
        self.page.goto(address)
        for device, width in WIDTHS.items():
            self.page.set_viewport_size({"width": width, "height": 800})
            self._faults += [f"{device}: {fault}" for fault in self.page.evaluate(_LAYOUT_FAULTS)]
        return self._faults


@contextmanager
def open_tab() -> Iterator[Tab]:
    """A tab in a new headless browser."""
    if (path := find_browser()) is None:
        raise SystemExit("No browser found. Install Chromium, or set CHROMIUM to its path.")
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=path, args=_QUIET)
        try:
            yield Tab(browser.new_page(reduced_motion="reduce"))
        finally:
            browser.close()
