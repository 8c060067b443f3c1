"""Turn notebooks, with their saved outputs, into pages for Sphinx. No cell is run."""

import ast
import json
import re
import shutil
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tools.site import NOTEBOOKS
from tools.site.entries import entry, public_definitions

Cell = dict[str, Any]
_DIRECTIVE = re.compile(r"^#\| ?(\w+):? *(.*)\n?", re.M)
_REMARKS = {"full": "`make full`", "bench": "`make bench`"}


def _unnumbered(name: str) -> str:
    """A page's name as nbdev writes it, so that both routes give the same addresses."""
    return re.sub(r"^\d+[a-zA-Z0-9]*_", "", name)


@dataclass
class Page:
    """One notebook."""

    path: Path

    def __post_init__(self) -> None:
        self.cells: list[Cell] = json.loads(self.path.read_text("utf-8"))["cells"]
        for cell in self.cells:
            source = "".join(cell["source"])
            is_code = cell["cell_type"] == "code"
            cell["directives"] = dict(_DIRECTIVE.findall(source)) if is_code else {}
            cell["source"] = _DIRECTIVE.sub("", source).strip() if is_code else source
        head = re.match(r"# (.+)\s*((?:>.*\n?)*)", self.cells[0]["source"])
        if head is None:
            raise SystemExit(f"{self.path} must start with a cell of '# Title' and '> summary'.")
        self.title: str = head[1]
        self.summary = " ".join(line.lstrip("> ") for line in head[2].splitlines())
        self.cells[0]["source"] = self.cells[0]["source"][head.end() :]
        modules = [cell["directives"].get("default_exp") for cell in self.cells]
        self.module = next((f"loadforecast_nb.{name}" for name in modules if name), "")
        self.name = self.path.relative_to(NOTEBOOKS).with_name(_unnumbered(self.path.stem))

    def public_names(self) -> list[str]:
        exported = [cell["source"] for cell in self.cells if "export" in cell["directives"]]
        return [node.name for node in public_definitions(ast.parse("\n".join(exported)).body)]


def _linked(text: str, homes: dict[str, str]) -> str:
    """Markdown with links to notebooks renamed, and names in backticks linked to their entries."""

    def link(found: re.Match[str]) -> str:
        name = found["name"]
        return f"{{py:obj}}`~{homes[name]}.{name}`" if name in homes else found[0]

    left_alone = r"^```(?s:.*?)^```|^#.*|\[[^\]]*\]\("  # code blocks, headings and links
    text = re.sub(left_alone + r"|`(?P<name>[^`\n]+)`", link, text, flags=re.M)
    return re.sub(r"(\]\((?:[\w.]+/)*)(\w+\.ipynb)", lambda m: m[1] + _unnumbered(m[2]), text)


def _markdown(text: str) -> Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def _code(cell: Cell, folded_as: str | None = None) -> Cell:
    metadata: dict[str, Any] = {}
    if folded_as:
        prompts = {"code_prompt_show": folded_as, "code_prompt_hide": folded_as}
        metadata = {"tags": ["hide-input"], "mystnb": prompts}
    if cell["directives"].get("echo") == "false":
        metadata = {"tags": ["remove-input"]}
    shown = {"source": cell["source"], "outputs": cell["outputs"], "execution_count": None}
    return {"cell_type": "code", "metadata": metadata, **shown}


def _only_imports(statements: list[ast.stmt]) -> bool:
    """Whether a cell opens with an import and defines nothing."""
    opens = bool(statements) and isinstance(statements[0], ast.Import | ast.ImportFrom)
    return opens and not any(isinstance(s, ast.FunctionDef | ast.ClassDef) for s in statements)


def _shown(cell: Cell, page: Page, homes: dict[str, str]) -> list[Cell]:
    """What the site shows for one cell."""
    if not cell["source"].strip() or "hide" in cell["directives"]:
        return []
    if cell["cell_type"] != "code":
        return [cell | _markdown(_linked(cell["source"], homes))]
    if flag := next((flag for flag in _REMARKS if flag in cell["directives"]), None):
        return [_markdown(f"{{.remark}}\nOnly {_REMARKS[flag]} runs this cell."), _code(cell)]
    if not page.module:
        return [_code(cell)]
    statements = ast.parse(re.sub(r"^[%!].*", "", cell["source"], flags=re.M)).body
    if _only_imports(statements) and not cell["outputs"]:
        return [_code(cell, "Imports" if "export" in cell["directives"] else "Example setup")]
    if "export" in cell["directives"] and (public := public_definitions(statements)):
        entries = "\n".join(entry(node, page.module) for node in public)
        return [_markdown(entries), _code(cell, "Source")]
    return [_code(cell)]


def _write_page(page: Page, homes: dict[str, str], folder: Path, ending: str = "") -> None:
    head = f"# {page.title}\n\n" + (f"{{.summary}}\n{page.summary}\n\n" if page.summary else "")
    head += f"{{.remark}}\nModule `{page.module}`" if page.module else ""
    body = [shown for cell in page.cells for shown in _shown(cell, page, homes)]
    cells = [_markdown(head), *body, _markdown(ending)]
    keep = ("cell_type", "metadata", "source", "outputs", "execution_count", "attachments")
    notebook = {
        "cells": [{key: cell[key] for key in keep if key in cell} for cell in cells],
        "metadata": {"language_info": {"name": "python", "pygments_lexer": "ipython3"}},
        "nbformat": 4,
        "nbformat_minor": 4,
    }
    (folder / page.name).with_suffix(".ipynb").write_text(json.dumps(notebook), "utf-8")


def _toctree(names: list[str]) -> str:
    return "\n".join(["```{toctree}", ":hidden:", "", *names, "```", ""])


def _write_chapter(title: str, pages: list[Page], folder: Path) -> str:
    """A page that lists a chapter's notebooks. Returns its name."""
    name = pages[0].name.with_name("index")
    items = [f"[{page.title}]({page.name.name}.ipynb)\n: {page.summary}\n" for page in pages]
    text = "\n".join([f"# {title}\n", *items, _toctree([page.name.name for page in pages])])
    (folder / name).with_suffix(".md").write_text(text, "utf-8")
    return name.as_posix()


def _homes(pages: list[Page]) -> dict[str, str]:
    """The module of each public name that is safe to link: unique, and not a plain word."""
    found = [(name, page.module) for page in pages for name in page.public_names()]
    counts = Counter(name for name, _ in found)
    return {n: module for n, module in found if counts[n] == 1 and not re.fullmatch("[a-z]+", n)}


def write_pages(sidebar: list[Any], folder: Path) -> None:
    """Fill `folder` with a page for each notebook and each section of Quarto's `sidebar`."""
    unwanted = shutil.ignore_patterns("*.ipynb", "*.md", "tests", "results", ".*", "_*")
    shutil.copytree(NOTEBOOKS, folder, ignore=unwanted, dirs_exist_ok=True)
    chapters = {
        item["section"]: [Page(path) for path in sorted(NOTEBOOKS.glob(item["contents"]))]
        for item in sidebar
        if isinstance(item, dict)
    }
    home, *singles = [Page(NOTEBOOKS / item) for item in sidebar if isinstance(item, str)]
    pages = [*singles, *(page for chapter in chapters.values() for page in chapter)]
    listed = {page.path for page in [home, *pages]} | set(NOTEBOOKS.glob("tests/*.ipynb"))
    if left_out := {*NOTEBOOKS.glob("*.ipynb"), *NOTEBOOKS.glob("[!._]*/*.ipynb")} - listed:
        raise SystemExit(f"Add to the sidebar in _quarto.yml: {', '.join(map(str, left_out))}")
    homes = _homes(pages)
    for page in pages:
        _write_page(page, homes, folder)
    top = [page.name.as_posix() for page in singles]
    top += [_write_chapter(title, found, folder) for title, found in chapters.items() if found]
    _write_page(home, homes, folder, ending=_toctree([*top, "Index of names <genindex>"]))
