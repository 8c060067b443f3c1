"""Tidy notebooks that were saved with their outputs: `python -m tools.tidy [FOLDER]`.

Run times and counts are cleared, so that a run changes only what it must. A chart has few colours,
so it is stored with a palette, in far fewer bytes. Unlike `nbdev-clean`, this keeps a picture's
display size.
"""

import base64
import io
import json
import sys
from pathlib import Path

from PIL import Image

_PALETTE_COLOURS = 256  # the most that a PNG palette holds


def with_palette(encoded: str) -> str:
    """A PNG in base 64, with a palette. One that has a palette is returned as it is."""
    picture = Image.open(io.BytesIO(base64.b64decode(encoded)))
    if picture.mode == "P":
        return encoded
    reduced = picture.convert("RGB").quantize(
        _PALETTE_COLOURS, method=Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE
    )
    buffer = io.BytesIO()
    reduced.save(buffer, "PNG", optimize=True)
    return base64.b64encode(buffer.getvalue()).decode()


def tidy_notebook(path: Path) -> None:
    notebook = json.loads(path.read_text("utf-8"))
    for cell in notebook["cells"]:
        cell["metadata"] = {}
        if cell["cell_type"] == "code":
            cell["execution_count"] = None
        for output in cell.get("outputs", []):
            if "execution_count" in output:
                output["execution_count"] = None
            data = output.get("data", {})
            if "image/png" in data:
                data["image/png"] = with_palette("".join(data["image/png"]))
    text = json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False)  # as Jupyter does
    path.write_text(text + "\n", "utf-8")


if __name__ == "__main__":
    for notebook_path in Path(sys.argv[1] if len(sys.argv) > 1 else "nbs").rglob("*.ipynb"):
        tidy_notebook(notebook_path)
