"""Install the package as a user would, outside the checkout, and run it.

It is installed without extras, first from a built wheel and then from the git URL of the last
commit. Run as `python -m tools.package [--python EXECUTABLE] [--pandas 2.2]`.
"""

import argparse
import os
import re
import socket
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
_LEFT_OUT = {"jupyterlab", "ipython", "nbdev", "dask", "distributed", "numba", "statsmodels"}
_IMPORT_ALL = """
import importlib, pkgutil, loadforecast_nb as package
assert "site-packages" in package.__file__, package.__file__
for module in pkgutil.walk_packages(package.__path__, "loadforecast_nb."):
    try:
        importlib.import_module(module.name)
    except ModuleNotFoundError as error:
        assert error.name == "numba", f"{module.name} needs {error.name}"  # its kernels, on demand
"""
_WRITE_SAMPLE = """
from loadforecast_nb import datasets
data = datasets.bigdeal_final().query("unique_id != 'LDC3' and '2017' <= ds < '2018'")
data[["unique_id", "ds", "y", "T1"]].to_csv("load.csv", index=False)
"""


def _require(condition: object, fault: str) -> None:
    if not condition:
        raise SystemExit(f"Failed: {fault}")


class _Environment:
    """A new virtual environment, whose programs run in the folder that holds it."""

    def __init__(self, python: str, folder: Path) -> None:
        subprocess.run([python, "-m", "venv", folder / "env"], check=True)
        self.folder = folder
        self.programs = folder / "env" / ("Scripts" if os.name == "nt" else "bin")

    def run(self, program: str, *arguments: str, status: int = 0) -> str:
        """Its output. A wrong status, or a deprecation warning from our code, ends the check."""
        print("$", program, *(a if "\n" not in a else "..." for a in arguments), flush=True)
        done = subprocess.run(
            [self.programs / program, *arguments],
            cwd=self.folder,
            env=os.environ | {"PYTHONPATH": "", "PYTHONWARNINGS": "default"},
            capture_output=True,
            text=True,
        )
        _require(done.returncode == status, f"exit status {done.returncode}\n{done.stderr}")
        ours = re.findall(r".*loadforecast_nb[/\\]\S+\.py:\d+: \w+Warning.*", done.stderr)
        _require(not ours, "\n".join(["warnings from our code", *ours]))
        return done.stdout + done.stderr


def _build_wheel(folder: Path) -> Path:
    """By way of the source archive, so that a file missing from either is noticed."""
    build = [sys.executable, "-m", "build", "--outdir", str(folder), str(ROOT)]
    done = subprocess.run(build, cwd=folder, capture_output=True, text=True)
    _require(done.returncode == 0, done.stdout + done.stderr)
    [wheel] = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        names = {Path(name).name for name in archive.namelist()}
    _require(not (missing := {"py.typed", "LICENSE", "registry.txt"} - names), f"no {missing}")
    return wheel


def _check_demo(environment: _Environment, out: str) -> None:
    print(environment.run("loadforecast", "demo", "--out", out))
    for name in ("forecast.csv", "peaks.csv", "scores.csv", "report.html"):
        _require((environment.folder / out / name).is_file(), f"the demo wrote no {name}")


def _check_core(environment: _Environment) -> None:
    """The extras are absent, the commands work without them, and a missing one is named."""
    versions = dict(re.findall(r"(\S+)==(\S+)", environment.run("pip", "freeze").lower()))
    _require(not (extra := _LEFT_OUT & set(versions)), f"the core install brought {extra}")
    print(environment.run("python", "--version").strip(), "with pandas", versions["pandas"])
    environment.run("python", "-c", _IMPORT_ALL)
    environment.run("python", "-c", _WRITE_SAMPLE)
    for line in (
        "inspect load.csv --tz UTC",
        "fit load.csv --tz UTC --country US --out model.zip",
        "predict model.zip load.csv --horizon 31D --limit 400 --out month",
    ):
        environment.run("loadforecast", *line.split())
    with socket.create_server(("127.0.0.1", 0)) as unused:
        scheduler = f"--scheduler tcp://127.0.0.1:{unused.getsockname()[1]}"
        for extra_name, flag in (("dask", scheduler), ("arma", "--model arma")):
            line = f"forecast load.csv --horizon 1D --out refused {flag}"
            message = environment.run("loadforecast", *line.split(), status=2)
            _require("pip install" in message and f"[{extra_name}]" in message, message)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.package", description=__doc__)
    parser.add_argument("--python", default=sys.executable, help="the interpreter to install for")
    parser.add_argument("--pandas", help="a release series, such as 2.2; by default the newest")
    arguments = parser.parse_args()
    pins = [f"pandas=={arguments.pandas}.*"] if arguments.pandas else []
    if (arguments.pandas or "").startswith("2."):
        pins.append("numpy<2.5")  # newer ones warn inside pandas 2.2's own Timedelta
    with tempfile.TemporaryDirectory() as name:
        environment = _Environment(arguments.python, Path(name))
        environment.run("pip", "install", str(_build_wheel(Path(name))), *pins)
        _check_demo(environment, "from-wheel")
        _check_core(environment)
        environment.run("pip", "uninstall", "--yes", "loadforecast_nb")
        environment.run("pip", "install", f"git+{ROOT.resolve().as_uri()}", *pins)
        _check_demo(environment, "from-git")
    print("The package works from its wheel and from its git URL.")


if __name__ == "__main__":
    main()
