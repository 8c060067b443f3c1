"""Run the notebooks, and count those that passed, were skipped and failed.

Run as `python -m tools.test [PATH...]`. A notebook is skipped when it needs a public file that
cannot be downloaded, or raises `unittest.SkipTest`. Under `CI=true`, a skip is a failure.
"""

import argparse
import os
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tools.site import NOTEBOOKS
from tools.test.runner import run_notebook

_MOST_WORKERS = 8  # each holds the data and the libraries, about a gigabyte


def _find_notebooks(paths: list[Path]) -> Iterator[Path]:
    for path in paths:
        for notebook in sorted(path.rglob("*.ipynb")) if path.is_dir() else [path]:
            if ".ipynb_checkpoints" not in notebook.parts:
                yield notebook.resolve()


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.test", description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[NOTEBOOKS])
    notebooks = list(_find_notebooks(parser.parse_args().paths))
    if not notebooks:
        raise SystemExit("There is no notebook there.")

    counts: Counter[str] = Counter()
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    with ProcessPoolExecutor(workers) as pool:
        for result in pool.map(run_notebook, notebooks):
            counts[result.outcome] += 1
            name = os.path.relpath(result.notebook)
            print(f"{result.outcome:8}{result.seconds:4.0f} s  {name}", flush=True)
            if result.reason:
                print(f"    {result.reason}", flush=True)
    print(f"{counts['passed']} passed, {counts['skipped']} skipped, {counts['failed']} failed.")
    return 1 if counts["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
