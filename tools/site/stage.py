"""Write the Quarto project: a page for each notebook, the API index and the configuration."""

import re
import shutil
from collections import Counter
from itertools import groupby
from pathlib import Path

import yaml

from tools.notebook import Notebook, read_notebook
from tools.site import CONFIG, NOTEBOOKS, STAGE
from tools.site.api import PublicName, listed_imports, public_names
from tools.site.entries import anchor, summary
from tools.site.pages import page_text
from tools.site.sidebars import chapter_sidebars, sidebar_id

API_INDEX = "14_reference/api.md"
_THEME = Path(__file__).with_name("site.scss")


def stage_project() -> None:
    """Fill `STAGE` anew."""
    paths = sorted([*NOTEBOOKS.glob("*.ipynb"), *NOTEBOOKS.glob("[0-9]*/*.ipynb")])
    notebooks = {_page_path(path): read_notebook(path) for path in paths}
    listed = listed_imports()
    names = {page: public_names(notebook, listed) for page, notebook in notebooks.items()}
    all_names = [name for of_page in names.values() for name in of_page]
    links = _safe_to_link(all_names)

    shutil.rmtree(STAGE, ignore_errors=True)
    for page, notebook in notebooks.items():
        _write(page, page_text(notebook, names[page], links))
    _write(API_INDEX, _api_index(all_names))
    _write(CONFIG.name, _configuration(notebooks))
    for folder in {Path(page).parent for page in notebooks} - {Path()}:
        _write(f"{folder}/_metadata.yml", yaml.dump({"sidebar": sidebar_id(str(folder))}))
    shutil.copy(_THEME, STAGE)


def _page_path(notebook: Path) -> str:
    return notebook.relative_to(NOTEBOOKS).as_posix()


def _write(path: str, text: str) -> None:
    (STAGE / path).parent.mkdir(parents=True, exist_ok=True)
    (STAGE / path).write_text(text, "utf-8")


def _safe_to_link(names: list[PublicName]) -> dict[str, PublicName]:
    """The names that can mean only one thing. A plain word such as `select` may be a command."""
    counts = Counter(one.name for one in names)
    unique = [one for one in names if counts[one.name] == 1]
    return {one.name: one for one in unique if not re.fullmatch("[a-z]+", one.name)}


def _api_index(names: list[PublicName]) -> str:
    lines = ["---", "title: API index", "description: Every public function and class", "---"]
    in_order = sorted(names, key=lambda one: (one.imported_from, one.name.lower()))
    for package, members in groupby(in_order, key=lambda one: one.imported_from):
        lines += ["", f"## `{package}`", ""]
        for one in members:
            address = f"../{_page_path(one.notebook)}#{anchor(one.name)}"
            lines.append(f"- [`{one.name}`]({address}): {summary(one.definition)}")
    return "\n".join(lines) + "\n"


def _configuration(notebooks: dict[str, Notebook]) -> str:
    """`_quarto.yml`, with a sidebar for each chapter in place of its one."""
    titles = {page: notebook.title for page, notebook in notebooks.items()}
    titles[API_INDEX] = "API index"
    config = yaml.safe_load(CONFIG.read_text("utf-8"))
    config["website"]["sidebar"] = chapter_sidebars(config["website"]["sidebar"], titles)
    return yaml.dump(config, sort_keys=False)
