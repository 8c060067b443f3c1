"""Turn a notebook and its saved outputs into the notebook that Quarto renders. No cell is run."""

import ast
import json
import os
import re
from pathlib import Path

import yaml

from tools.notebook import Cell, Notebook, Output
from tools.site.api import PublicName, definitions
from tools.site.entries import anchor, entry

JupyterCell = dict[str, object]

_LONGEST_OPEN_DEFINITION = 12  # lines; a longer one is folded, so that the prose stays in view
_MOST_NAMES_IN_A_FOLD_LABEL = 4
_RUN_ONLY_BY = {"full": "make full", "bench": "make bench"}
_NAME_IN_BACKTICKS = re.compile(
    r"""
    ^```(?s:.*?)^``` | ^\#.* | \[[^\]]*\]\(  # left alone: code blocks, headings and links
    | `(?P<name>[^`\n]+)`
    """,
    re.MULTILINE | re.VERBOSE,
)
_SHELL_LINE = re.compile(r"^[%!].*", re.MULTILINE)


def html_name(notebook: Path) -> str:
    """The page's file name. It has no number, so that notebooks can be put in another order."""
    return re.sub(r"^\d+[a-z]*_", "", notebook.stem) + ".html"


def page_text(notebook: Notebook, public: list[PublicName], links: dict[str, PublicName]) -> str:
    """The JSON of the page. `public` are its own names, and `links` those that prose links to."""
    cells = [_front_matter(notebook)]
    if notebook.module:
        cells.append(_markdown(f"[Module `loadforecast_nb.{notebook.module}`]{{.remark}}"))
    for cell in notebook.cells:
        if not cell.is_code:
            cells.append(_markdown(_link_names(cell.source, links, notebook.path)))
        elif cell.is_exported:
            cells += _definition_cells(cell, public)
        else:
            cells += _example_cells(cell, is_tutorial=notebook.module is None)
    kernel = {"display_name": "python3", "language": "python", "name": "python3"}
    page = {"cells": cells, "metadata": {"kernelspec": kernel}, "nbformat": 4, "nbformat_minor": 4}
    return json.dumps(page)


def _front_matter(notebook: Notebook) -> JupyterCell:
    fields = {
        "title": notebook.title,
        "description": notebook.summary,
        "output-file": html_name(notebook.path),
    }
    return {"cell_type": "raw", "metadata": {}, "source": [f"---\n{yaml.dump(fields)}---"]}


def _markdown(text: str) -> JupyterCell:
    return {"cell_type": "markdown", "metadata": {}, "source": text.splitlines(keepends=True)}


def _link_names(text: str, links: dict[str, PublicName], page: Path) -> str:
    """Markdown in which public names in backticks link to their entries on other pages."""

    def link(match: re.Match[str]) -> str:
        target = links.get(match["name"])
        if target is None or target.notebook == page:
            return match[0]
        path = Path(os.path.relpath(target.notebook, page.parent)).as_posix()
        return f"[{match[0]}]({path}#{anchor(target.name)})"

    return _NAME_IN_BACKTICKS.sub(link, text)


def _definition_cells(cell: Cell, public: list[PublicName]) -> list[JupyterCell]:
    """The API entries of an exported cell, and then its source."""
    if _is_setup(cell):
        return [_code(cell, folded_as="Imports")]
    names = [definition.name for definition in definitions(cell.source)]
    entries = [_markdown(entry(one)) for one in public if one.name in names]
    is_short = len(cell.source.splitlines()) <= _LONGEST_OPEN_DEFINITION
    if is_short and not entries:
        return [_code(cell)]
    label = "Source"
    if 0 < len(names) <= _MOST_NAMES_IN_A_FOLD_LABEL:
        label += " of " + ", ".join(f"`{name}`" for name in names)
    return [*entries, _code(cell, folded_as=label)]


def _example_cells(cell: Cell, is_tutorial: bool) -> list[JupyterCell]:
    for flag, command in _RUN_ONLY_BY.items():
        if flag in cell.directives:
            return [_code(cell, folded_as=f"The experiment, which only `{command}` runs")]
    if _is_setup(cell) and not is_tutorial:
        return [_code(cell, folded_as="Example setup")]
    return [_code(cell)]


def _is_setup(cell: Cell) -> bool:
    """Whether a cell opens with an import, and neither defines nor shows anything."""
    python = _SHELL_LINE.sub("", cell.source)
    statements = ast.parse(python).body
    opens_with_import = bool(statements) and isinstance(statements[0], ast.Import | ast.ImportFrom)
    return opens_with_import and not definitions(python) and not cell.outputs


def _code(cell: Cell, folded_as: str | None = None) -> JupyterCell:
    options = []
    if cell.directives.get("echo") == "false":
        options.append("#| echo: false")
    elif folded_as:
        options += ["#| code-fold: true", f"#| code-summary: {json.dumps(folded_as)}"]
    return {
        "cell_type": "code",
        "metadata": {},
        "execution_count": None,
        "source": "\n".join([*options, cell.source]).splitlines(keepends=True),
        "outputs": [_without_html_type(output) for output in cell.outputs],
    }


def _without_html_type(output: Output) -> Output:
    """HTML as raw Markdown. For an HTML output, Quarto would load two scripts from a CDN."""
    data = output.get("data", {})
    if "text/html" not in data:
        return output
    raw_block = f"```{{=html}}\n{''.join(data['text/html'])}\n```"
    return {**output, "data": {"text/markdown": [raw_block]}}
