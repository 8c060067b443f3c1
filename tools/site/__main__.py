"""`build` writes the site to _docs; `check` follows its links and opens it in a browser."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

import yaml

from tools.browser import open_tab
from tools.site import CONFIG, NOTEBOOKS, ROOT, SITE
from tools.site.links import broken_links
from tools.site.pages import write_pages


def build_with_quarto() -> int:
    """nbdev looks for the configuration among the notebooks, so lend it a copy."""
    copy = Path(shutil.copy(CONFIG, NOTEBOOKS))
    try:
        return subprocess.run(["nbdev-docs"], cwd=ROOT).returncode
    finally:
        copy.unlink()
        (NOTEBOOKS / "nbdev.yml").unlink(missing_ok=True)


def build_with_sphinx() -> int:
    """Any warning, such as a link to a notebook that is not there, fails the build."""
    sidebar = yaml.safe_load(CONFIG.read_text("utf-8"))["website"]["sidebar"]["contents"]
    shutil.rmtree(SITE, ignore_errors=True)
    with tempfile.TemporaryDirectory() as name:
        source, output = Path(name, "pages"), Path(name, "html")
        write_pages(sidebar, source)
        options = ["--quiet", "--fail-on-warning", "--keep-going", "--jobs", "auto"]
        places = ["-c", str(Path(__file__).parent), "-d", f"{name}/trees", str(source), str(output)]
        done = subprocess.run([sys.executable, "-m", "sphinx", *options, *places], cwd=ROOT)
        if output.exists():
            shutil.copytree(output, SITE)
    return done.returncode


class _QuietFiles(SimpleHTTPRequestHandler):
    def handle(self) -> None:
        with suppress(ConnectionError):  # the browser has moved on to the next page
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        pass


@contextmanager
def _serving(folder: Path) -> Iterator[str]:
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_QuietFiles, directory=folder)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def check() -> int:
    """Every link leads somewhere, every page fits a phone, and search finds an API entry."""
    pages = sorted(path.relative_to(SITE).as_posix() for path in SITE.rglob("*.html"))
    if not pages:
        raise SystemExit("There is no site to check. Run make docs first.")
    faults = broken_links(SITE)
    with _serving(SITE) as address, open_tab() as tab:
        for page in pages:
            faults += [f"{page}: {fault}" for fault in tab.visit(f"{address}/{page}")]
        if "search.html" in pages:  # Quarto has a search box, but no such page
            tab.visit(f"{address}/search.html?q=read_load")
            tab.page.wait_for_selector("#search-results a[href*='read_load']")
    print("\n".join([*faults, f"Checked {len(pages)} pages: {len(faults)} faults."]))
    return int(bool(faults))


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.site", description=__doc__)
    parser.add_argument("task", choices=["build", "check"])
    parser.add_argument("--sphinx", action="store_true", help="even if Quarto is installed")
    arguments = parser.parse_args()
    if arguments.task == "check":
        return check()
    use_quarto = shutil.which("quarto") and not arguments.sphinx
    return build_with_quarto() if use_quarto else build_with_sphinx()


if __name__ == "__main__":
    sys.exit(main())
