# /// script
# requires-python = ">=3.12"
# dependencies = ["openstef-models[xgb-cpu]==4.7.0"]
# ///
"""OpenSTEF in the race: its XGBoost preset for each series, with tracking off."""

import logging
import sys
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path
from typing import Any

import pandas as pd
from openstef_core.datasets import TimeSeriesDataset
from openstef_core.types import LeadTime, Q
from openstef_models.presets.forecasting_workflow import (
    ForecastingWorkflowConfig,
    LocationConfig,
    create_forecasting_workflow,
)
from race_inputs import Window, run, with_features

HOUR, HISTORY = timedelta(hours=1), timedelta(days=14)


def dataset(rows: pd.DataFrame, cutoff: pd.Timestamp) -> TimeSeriesDataset:
    table = with_features(rows, cutoff).drop(columns="unique_id").rename(columns={"y": "load"})
    return TimeSeriesDataset(
        table.set_index("ds").tz_localize("UTC").rename_axis("timestamp"), HOUR
    )


def fitted(rows: pd.DataFrame, cutoff: pd.Timestamp, end: pd.Timestamp) -> Any:
    """The preset takes the lags of load that the horizon allows: none, for months."""
    config = ForecastingWorkflowConfig(
        model_id="race",
        model="xgboost",
        quantiles=[Q(0.05), Q(0.5), Q(0.95)],
        sample_interval=HOUR,
        horizons=[LeadTime((end - cutoff).to_pytimedelta())],
        location=LocationConfig(country_code="US"),
        mlflow_storage=None,
        completeness_threshold=0.0,  # it counts the months to forecast as missing load
    )
    config.xgboost_hyperparams.random_state = 0
    workflow = create_forecasting_workflow(config)
    workflow.fit(dataset(rows[rows["ds"] < cutoff], cutoff))
    return workflow


def predicted(workflow: Any, rows: pd.DataFrame, window: Window) -> pd.DataFrame:
    cutoff, end = window
    rows = rows[(rows["ds"] >= cutoff - HISTORY) & (rows["ds"] < end)]
    result = workflow.predict(dataset(rows, cutoff), forecast_start=cutoff.tz_localize("UTC")).data
    names = {"quantile_P05": "q5", "quantile_P50": "forecast", "quantile_P95": "q95"}
    table = result[list(names)].rename(columns=names).tz_localize(None).rename_axis("ds")
    return table.reset_index().assign(unique_id=rows["unique_id"].iloc[0])


def months_ahead(data: pd.DataFrame, windows: list[Window]) -> Iterator[pd.DataFrame]:
    for _, rows in data.groupby("unique_id"):
        yield from (predicted(fitted(rows, *window), rows, window) for window in windows)


def day_ahead(data: pd.DataFrame, windows: list[Window]) -> Iterator[pd.DataFrame]:
    for _, rows in data.groupby("unique_id"):
        workflow = fitted(rows, *windows[0])
        yield from (predicted(workflow, rows, window) for window in windows)


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    run(Path(sys.argv[1]), {"months ahead": months_ahead, "day ahead": day_ahead})
