"""Record what a release offers and stores, so that later releases can be held to it.

`python -m tools.release FOLDER` writes the record of the installed package.
`nbs/tests/released.ipynb` compares the package with each record.
"""

import contextlib
import dataclasses
import inspect
import io
import json
import logging
import pkgutil
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import typer

import loadforecast_nb
from loadforecast_nb import LoadForecaster, backtest
from loadforecast_nb.forecasting import MODELS, make_model
from loadforecast_nb.interface.cli import app

# Budgets that keep each model's file small.
_SMALL_BUDGET = {"rounds": 5, "trials": 1, "n_trials": 1, "max_order": 1, "select": False}
_FIRST_FORECAST_DAY = "2024-03-31"  # Easter Sunday, on which Rome's clocks also change
_PLAIN_DEFAULTS = (bool, int, float, str, type(None))


class Parameter(NamedTuple):
    """One parameter of a signature."""

    name: str
    kind: str  # as `inspect` names it, such as KEYWORD_ONLY
    default: str | None  # None if it is required, and "..." if it is no plain value


def parameters(thing: object) -> list[Parameter]:
    """The public parameters of a function or a class, and none for a constant or a type alias."""
    if not inspect.isroutine(thing) and not _is_our_class(thing):
        return []
    try:
        signature = inspect.signature(thing)  # type: ignore[arg-type]
    except (TypeError, ValueError):  # a cached property and an exception class have none
        return []
    return [
        Parameter(one.name, one.kind.name, _default(one))
        for one in signature.parameters.values()
        if not one.name.startswith("_")
    ]


def _default(parameter: inspect.Parameter) -> str | None:
    if parameter.default is parameter.empty:
        return None
    return repr(parameter.default) if isinstance(parameter.default, _PLAIN_DEFAULTS) else "..."


def _is_our_class(thing: object) -> bool:
    return inspect.isclass(thing) and thing.__module__.startswith("loadforecast_nb")


def public_names() -> dict[str, list[Parameter]]:
    """Each public name and member as `module:name.member`, with its parameters."""
    found = pkgutil.walk_packages(loadforecast_nb.__path__, "loadforecast_nb.")
    modules = ["loadforecast_nb", *(one.name for one in found if "._" not in one.name)]
    names = {}
    for module in modules:
        for name in vars(import_module(module)).get("__all__", []):
            thing = look_up(f"{module}:{name}")
            names[f"{module}:{name}"] = parameters(thing)
            members = vars(thing) if _is_our_class(thing) else {}
            for member in members:
                is_metadata_request = member.startswith("set_") and member.endswith("_request")
                if not member.startswith("_") and not is_metadata_request:
                    names[f"{module}:{name}.{member}"] = parameters(getattr(thing, member))
    return names


def look_up(path: str) -> object:
    """The object that `module:name.member` names."""
    return pkgutil.resolve_name(path)


def flags() -> dict[str, list[str]]:
    """The flags of each command."""
    commands = vars(typer.main.get_command(app))["commands"]
    spellings = {
        name: [word for option in command.params for word in option.opts + option.secondary_opts]
        for name, command in commands.items()
    }
    return {name: [word for word in words if word[0] == "-"] for name, words in spellings.items()}


def made_up_feeder() -> pd.DataFrame:
    """Fourteen months of hourly load and temperature, and then two days of temperature alone."""
    ds = pd.date_range("2023-02-01", "2024-04-02", freq="h", tz="Europe/Rome", inclusive="left")
    noise = np.random.RandomState(0)  # unlike a Generator's, its numbers never change
    daily_wave = np.sin((ds.hour - 9) / 24 * 2 * np.pi)
    yearly_wave = -np.cos(ds.day_of_year / 365 * 2 * np.pi)
    temperature = 14 + 9 * yearly_wave + 4 * daily_wave + noise.normal(size=len(ds))
    is_weekend = ds.day_of_week > 4
    load = 100 + 15 * daily_wave - 12 * is_weekend + 0.1 * (temperature - 16) ** 2
    load += noise.normal(size=len(ds))
    data = pd.DataFrame({"unique_id": "feeder", "ds": ds, "y": load, "temperature": temperature})
    data["y"] = data["y"].where(data["ds"] < _FIRST_FORECAST_DAY)
    return data.round({"y": 0, "temperature": 0})  # whole numbers compress well


def fit_small(name: str) -> LoadForecaster:
    """The model of that name, fitted to the made-up feeder with a small budget."""
    known = make_model(name).get_params()
    params = {key: value for key, value in _SMALL_BUDGET.items() if key in known}
    forecaster = LoadForecaster(name, params=params, country="IT", workers=1)
    return forecaster.fit(model_input(name))


def model_input(name: str) -> pd.DataFrame:
    """The rows that a model is fitted on and forecasts."""
    data = made_up_feeder()
    if name == "citylearn":  # it keeps a forest for each step ahead, so it gets few steps
        return data[(data["ds"].dt.hour % 12 == 0) & (data["ds"] >= "2024-02")]
    return data


def python_columns() -> dict[str, list[str]]:
    """The columns of each table that the Python interface returns."""
    data = made_up_feeder().set_index("ds").loc["2024":].reset_index()
    forecaster = LoadForecaster("spline", country="IT", n_paths=20).fit(data)
    forecast = forecaster.predict(data)
    result = backtest(forecaster, data, start="2024-03-29", horizon="1D")
    tables = {
        "LoadForecaster.outliers_": forecaster.outliers_,
        "Forecast.to_frame": forecast.to_frame(limit=120),
        "Forecast.peaks": forecast.peaks(limit=120),
        "Forecast.peak_times": forecast.peak_times(),
        "Forecast.periods": forecast.periods(),
        "Backtest.forecasts": result.forecasts,
        "Backtest.peaks": result.peaks,
        "Backtest.scores": result.scores,
    }
    for owner, held in {"Forecast": forecast.tables(), "Backtest": result.tables}.items():
        for field in dataclasses.fields(held):
            tables[f"{owner}.tables.{field.name}"] = getattr(held, field.name)
    columns = {name: list(t) for name, t in tables.items() if isinstance(t, pd.DataFrame)}
    return columns | {"Backtest.scores.metric": list(result.scores["metric"].unique())}


def file_columns() -> dict[str, list[str]]:
    """The columns of each CSV file that `forecast` and `backtest` write."""
    feeder = made_up_feeder().dropna()
    too_short = feeder.tail(30).assign(unique_id="new")  # it fails, which writes failures.csv
    shared = ["--model", "spline", "--limit", "120", "--workers", "1"]
    runs = {
        "forecast": ["--horizon", "31D"],
        "backtest": ["--horizon", "1D", "--start", "2024-03-29"],
    }
    columns = {}
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "load.parquet")
        pd.concat([feeder, too_short]).to_parquet(source)
        for command, options in runs.items():
            out = Path(scratch, command)
            _run_quietly([command, str(source), *shared, *options, "--out", str(out)])
            for file in sorted(out.glob("*.csv")):
                columns[f"{command} {file.name}"] = list(pd.read_csv(file))
    return columns


def _run_quietly(arguments: list[str]) -> None:
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        app(arguments, standalone_mode=False)


def _write_json(path: Path, entries: dict) -> None:
    """Write one entry on each line, so that the file can be searched."""
    lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items()]
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


def record(folder: Path) -> None:
    """Write the record into a new folder. A record is never written twice."""
    (folder / "models").mkdir(parents=True)
    _write_json(folder / "names.json", public_names())
    _write_json(folder / "flags.json", flags())
    _write_json(folder / "columns.json", python_columns() | file_columns())
    forecasts = []
    for name in MODELS:
        forecaster = fit_small(name)
        forecaster.save(folder / "models" / f"{name}.zip")
        forecast = forecaster.predict(model_input(name)).to_frame()
        forecasts.append(forecast.drop(columns="unique_id").assign(model=name))
    pd.concat(forecasts).to_csv(folder / "forecasts.csv", index=False, float_format="%.7g")


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    record(Path(sys.argv[1]))
