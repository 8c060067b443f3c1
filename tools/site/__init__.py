"""Build the site from the notebooks, and check it. Run as `python -m tools.site build|check`."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
NOTEBOOKS = ROOT / "nbs"
CONFIG = ROOT / "_quarto.yml"
SITE = ROOT / "_docs"
