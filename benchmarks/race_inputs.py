"""What both peers of the race are given: the same windows and the same temperature features."""

import json
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import pandas as pd

Window = tuple[pd.Timestamp, pd.Timestamp]
Forecaster = Callable[[pd.DataFrame, list[Window]], Iterator[pd.DataFrame]]
STATIONS = [f"T{n}" for n in range(1, 7)]


def with_features(rows: pd.DataFrame, cutoff: pd.Timestamp) -> pd.DataFrame:
    """`rows` as known at `cutoff`, with lags and averages of the stations' mean temperature."""
    past = rows["ds"] < cutoff
    known = {n: rows[f"{n}_forecast"].mask(past).fillna(rows[n]) for n in STATIONS}
    table = rows[["unique_id", "ds"]].assign(y=rows["y"].where(past), **known)
    table["temperature"] = table[STATIONS].mean(axis=1)
    by_series = table.groupby("unique_id")["temperature"]
    for hours in (1, 2, 3, 6, 12, 24):
        table[f"temperature_lag_{hours}"] = by_series.shift(hours).fillna(table["temperature"])
    for hours in (3, 6, 24, 72):
        table[f"temperature_mean_{hours}"] = by_series.rolling(hours, 1).mean().droplevel(0)
    by_day = table.groupby(["unique_id", table["ds"].dt.normalize()])["temperature"]
    return table.assign(day_max=by_day.transform("max"), day_min=by_day.transform("min"))


def run(folder: Path, tasks: dict[str, Forecaster]) -> None:
    """Run the task that the settings name, and write its forecast and its CPU time."""
    settings = json.loads((folder / "settings.json").read_text())
    data = pd.read_csv(folder / "data.csv", parse_dates=["ds"])
    bounds = list(pd.to_datetime(settings["bounds"]))
    began = time.process_time()
    windows = list(zip(bounds, bounds[1:], strict=False))
    forecast = pd.concat(tasks[settings["task"]](data, windows))
    seconds = time.process_time() - began
    forecast.to_csv(folder / "out" / "forecast.csv", index=False)
    pd.DataFrame({"seconds": [seconds]}).to_csv(folder / "out" / "time.csv", index=False)
