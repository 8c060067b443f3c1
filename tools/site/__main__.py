"""`build` writes the site to _docs; `check` follows its links and opens it in a browser."""

import argparse
import sys

from tools.site.check import check_site
from tools.site.quarto import find_quarto, render_site
from tools.site.stage import stage_project


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.site", description=__doc__)
    parser.add_argument("task", choices=["build", "check"])
    if parser.parse_args().task == "build":
        quarto = find_quarto()
        stage_project()
        faults = render_site(quarto)
    else:
        faults = check_site()
    print(*faults, f"{len(faults)} faults.", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
