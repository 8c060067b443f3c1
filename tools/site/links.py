"""Find links that lead nowhere, and files that would be loaded from other hosts."""

from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit


class _Page(HTMLParser):
    """The anchors of a page, and the addresses that it names."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.anchors = {"", "top"}
        self.addresses: set[str] = set()
        self.loaded: set[str] = set()  # scripts, styles and pictures
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if name == "id" and value:
                self.anchors.add(value)
            elif name in ("href", "src") and value:
                self.addresses.add(value)
                if tag != "a":
                    self.loaded.add(value)


def link_faults(site: Path) -> list[str]:
    """Each link to a file or an anchor that `site` lacks, and each file loaded from elsewhere.

    Other sites are not visited.
    """
    site = site.resolve()
    pages = {path: _Page(path) for path in site.rglob("*.html")}
    faults = []
    for path, page in pages.items():
        name = path.relative_to(site)
        for address in sorted(page.addresses):
            parts = urlsplit(address)
            if parts.netloc and address in page.loaded:
                faults.append(f"{name}: loads {address}")
            if parts.scheme or parts.netloc:
                continue
            target = _target_file(site, path, unquote(parts.path))
            lacks_anchor = target in pages and unquote(parts.fragment) not in pages[target].anchors
            if lacks_anchor or not target.exists():
                faults.append(f"{name}: broken link {address}")
    return faults


def _target_file(site: Path, page: Path, link: str) -> Path:
    if not link:
        return page
    start = site if link.startswith("/") else page.parent
    return (start / link.lstrip("/")).resolve()
