"""A sidebar for each chapter: its own pages, and a link to each other chapter.

Quarto renders the sidebar anew for every page. With all pages in it, that is half of the build.
"""

from typing import TypedDict

from tools.site import CONFIG


class _Item(TypedDict, total=False):
    """A line of the sidebar in `_quarto.yml`: a page, or a section that names its folder."""

    text: str
    href: str
    section: str
    contents: str


class _Sidebar(TypedDict):
    contents: list[_Item]


def sidebar_id(folder: str) -> str:
    return "sidebar-" + folder.strip("/")


def _pages_of(item: _Item, titles: dict[str, str]) -> list[str]:
    if "section" not in item:
        return [item["href"]]
    return [page for page in titles if page.startswith(item["contents"])]


def _entry(item: _Item, titles: dict[str, str], is_open: bool) -> object:
    if "section" not in item:
        return dict(item)
    pages = _pages_of(item, titles)
    if not is_open:
        return {"text": item["section"], "href": pages[0]}
    links = [{"text": titles[page], "href": page} for page in pages]
    return {"section": item["section"], "contents": links}


def chapter_sidebars(sidebar: _Sidebar, titles: dict[str, str]) -> list[dict[str, object]]:
    """The sidebars for Quarto. `titles` has every page's, by path and in order."""
    items = sidebar["contents"]
    listed = {page for item in items for page in _pages_of(item, titles)}
    left_out = sorted(set(titles) - listed)
    if left_out:
        raise SystemExit(f"Add to the sidebar in {CONFIG.name}: {', '.join(left_out)}")
    sidebars = []
    for chapter in items:
        if "section" in chapter:
            entries = [_entry(item, titles, is_open=item is chapter) for item in items]
            sidebars.append({**sidebar, "id": sidebar_id(chapter["contents"]), "contents": entries})
    return sidebars
