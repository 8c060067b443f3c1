"""A notebook as the site and the README see it: a title, a summary, and cells with directives."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NotRequired, TypedDict

_DIRECTIVE = re.compile(r"^#\| ?(?P<name>\w+):? *(?P<value>.*)\n?", re.MULTILINE)
_HEAD = re.compile(r"# (?P<title>.+)\s*(?P<summary>(?:>.*\n?)*)")


class Output(TypedDict):
    """One saved output of a cell, as Jupyter writes it. Text may be a list of lines."""

    output_type: str
    data: NotRequired[dict[str, str | list[str]]]  # by media type


@dataclass(frozen=True)
class Cell:
    is_code: bool
    source: str  # without its directives
    directives: dict[str, str]  # such as {"export": "", "echo": "false"}
    outputs: list[Output]

    @property
    def is_exported(self) -> bool:
        return "export" in self.directives or "exporti" in self.directives


@dataclass(frozen=True)
class Notebook:
    path: Path
    title: str
    summary: str
    cells: list[Cell]  # those that a reader sees
    module: str | None  # what it exports to, such as `data.frame`


def read_notebook(path: Path) -> Notebook:
    first, *others = json.loads(path.read_text("utf-8"))["cells"]
    opening = "".join(first["source"])
    head = _HEAD.match(opening)
    if head is None:
        raise SystemExit(f"{path} must start with a cell of '# Title' and '> summary'.")
    summary = " ".join(line.lstrip("> ") for line in head["summary"].splitlines())

    cells = [Cell(False, opening[head.end() :], {}, [])]
    for cell in others:
        source = "".join(cell["source"])
        if cell["cell_type"] == "code":
            directives = dict(_DIRECTIVE.findall(source))
            cells.append(
                Cell(True, _DIRECTIVE.sub("", source).strip(), directives, cell["outputs"])
            )
        else:
            cells.append(Cell(False, source, {}, []))

    modules = [cell.directives["default_exp"] for cell in cells if "default_exp" in cell.directives]
    shown = [cell for cell in cells if cell.source.strip() and "hide" not in cell.directives]
    return Notebook(path, head["title"], summary, shown, modules[0] if modules else None)
