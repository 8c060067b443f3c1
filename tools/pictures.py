"""Make the pictures that are saved in notebooks small: `python -m tools.pictures [FOLDER]`.

A chart has few colours, so it is stored with a palette, in about a third of the bytes.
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


def shrink_pictures(path: Path) -> None:
    """Rewrite a notebook if any of its pictures lacks a palette."""
    notebook = json.loads(path.read_text("utf-8"))
    changed = False
    for cell in notebook["cells"]:
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            if "image/png" in data:
                before = "".join(data["image/png"])
                data["image/png"] = with_palette(before)
                changed |= data["image/png"] != before
    if changed:
        text = json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False)  # as Jupyter does
        path.write_text(text + "\n", "utf-8")


if __name__ == "__main__":
    for notebook_path in Path(sys.argv[1] if len(sys.argv) > 1 else "nbs").rglob("*.ipynb"):
        shrink_pictures(notebook_path)
