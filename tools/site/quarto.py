"""Find or install Quarto, and run it."""

import re
import shutil
import subprocess

from tools.site import ROOT, SITE, STAGE

_OWN_QUARTO = ROOT / ".quarto-env"
_REQUIREMENT = "quarto=1.9"  # the series that the site is checked with
_INSTALLERS = ("micromamba", "mamba", "conda")
_HOW_TO_GET_IT = """The site is built by Quarto, which was not found{why}. Do one of these:
- Install it from https://quarto.org/docs/get-started/ so that `quarto` is on the PATH.
- Put micromamba, mamba or conda on the PATH. `make docs` then installs it in this checkout."""

_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_COMPLAINT = re.compile(r"\b(WARN|WARNING|ERROR)\b")
_PROGRESS = re.compile(r"\[ *\d+/\d+\] (?P<page>\S+)")


def find_quarto() -> list[str]:
    """The command of an installed Quarto, else of one that is installed inside the checkout."""
    if shutil.which("quarto"):
        return ["quarto"]
    installers = [name for name in _INSTALLERS if shutil.which(name)]
    if not installers:
        raise SystemExit(_HOW_TO_GET_IT.format(why=""))
    # conda-forge's Quarto needs the variables that `run` sets.
    command = [installers[0], "run", "--prefix", str(_OWN_QUARTO), "quarto"]
    if not _OWN_QUARTO.exists() or not _answers(command):
        _install(installers[0])
    return command


def _answers(quarto: list[str]) -> bool:
    return subprocess.run([*quarto, "--version"], capture_output=True).returncode == 0


def _install(installer: str) -> None:
    print(f"Installing Quarto in {_OWN_QUARTO} (about 500 MB).", flush=True)
    shutil.rmtree(_OWN_QUARTO, ignore_errors=True)  # what an interrupted attempt left
    source = ["--override-channels", "--channel", "conda-forge"]
    create = [installer, "create", "--yes", "--quiet", "--prefix", str(_OWN_QUARTO)]
    if subprocess.run([*create, *source, _REQUIREMENT]).returncode:
        raise SystemExit(_HOW_TO_GET_IT.format(why=f", and {installer} could not install it"))


def render_site(quarto: list[str]) -> list[str]:
    """Render the staged project into `SITE`, and return Quarto's warnings and errors."""
    faults = []
    page = "the project"
    with subprocess.Popen(
        [*quarto, "render"], cwd=STAGE, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as process:
        for coloured_line in process.stdout or ():
            line = _COLOUR_CODE.sub("", coloured_line).strip()
            if line:
                print(line, flush=True)
            if progress := _PROGRESS.match(line):
                page = progress["page"]
            elif _COMPLAINT.search(line):
                faults.append(f"{page}: {line}")
    if process.returncode:
        return [*faults, f"Quarto stopped with status {process.returncode}."]
    shutil.rmtree(SITE, ignore_errors=True)
    shutil.move(STAGE / SITE.name, SITE)
    return faults
