"""Write README.md and its figure from nbs/index.ipynb, with the outputs that are saved there."""

import base64
import re
from collections.abc import Iterator

from tools.site import NOTEBOOKS, ROOT
from tools.site.pages import Cell, Page

_FIGURE = "nbs/index.png"


def _blocks(cell: Cell) -> Iterator[str]:
    if "hide" in cell["directives"]:
        return
    if cell["cell_type"] == "markdown":
        yield re.sub(r"\]\((?=[\w/]+\.ipynb)", "](nbs/", cell["source"])
        return
    if cell["directives"].get("echo") != "false":
        yield f"```python\n{cell['source']}\n```"
    for data in (output.get("data", {}) for output in cell["outputs"]):
        if "image/png" in data:
            (ROOT / _FIGURE).write_bytes(base64.b64decode("".join(data["image/png"])))
            yield f"![A forecast of one week's load, with its ranges]({_FIGURE})"
        elif "text/markdown" in data:
            yield "".join(data["text/markdown"])


def main() -> None:
    page = Page(NOTEBOOKS / "index.ipynb")
    blocks = [f"# {page.title}", f"{page.summary}."]
    blocks += [block.strip() for cell in page.cells for block in _blocks(cell)]
    blocks.append("<!-- Written from nbs/index.ipynb by `make export`. -->")
    (ROOT / "README.md").write_text("\n\n".join(filter(None, blocks)) + "\n", "utf-8")


if __name__ == "__main__":
    main()
