"""Build the site from the notebooks, and check it. Run as `python -m tools.site build|check`."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
NOTEBOOKS = ROOT / "nbs"
PACKAGE = ROOT / "loadforecast_nb"
CONFIG = ROOT / "_quarto.yml"
STAGE = ROOT / "_proc"  # the Quarto project that is made from the notebooks
SITE = ROOT / "_docs"
