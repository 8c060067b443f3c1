"""Write README.md and its figure from nbs/index.ipynb, with the outputs that are saved there."""

import base64
import re
from collections.abc import Iterator

from tools.notebook import Cell, read_notebook
from tools.site import NOTEBOOKS, ROOT

_FIGURE = "nbs/index.png"
_START_OF_NOTEBOOK_LINK = re.compile(r"\]\((?=[\w/]+\.ipynb)")


def _markdown_blocks(cell: Cell) -> Iterator[str]:
    if not cell.is_code:
        yield _START_OF_NOTEBOOK_LINK.sub("](nbs/", cell.source)
        return
    if cell.directives.get("echo") != "false":
        yield f"```python\n{cell.source}\n```"
    for output in cell.outputs:
        data = output.get("data", {})
        if "image/png" in data:
            (ROOT / _FIGURE).write_bytes(base64.b64decode("".join(data["image/png"])))
            yield f"![A forecast of one week's load, with its prediction intervals]({_FIGURE})"
        elif "text/markdown" in data:
            yield "".join(data["text/markdown"])


def main() -> None:
    home = read_notebook(NOTEBOOKS / "index.ipynb")
    blocks = [f"# {home.title}", f"{home.summary}."]
    for cell in home.cells:
        blocks += [block.strip() for block in _markdown_blocks(cell)]
    blocks.append("<!-- Written from nbs/index.ipynb by `make export`. -->")
    (ROOT / "README.md").write_text("\n\n".join(blocks) + "\n", "utf-8")


if __name__ == "__main__":
    main()
