# /// script
# dependencies = ["mlforecast==1.1.0", "lightgbm==4.7.0", "holidays"]
# ///
"""mlforecast in the race: one LightGBM for all series, with conformal intervals."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import holidays
import numpy as np
import pandas as pd
from lightgbm import LGBMRegressor
from mlforecast import MLForecast
from mlforecast.lag_transforms import RollingMean
from mlforecast.target_transforms import GlobalSklearnTransformer, LocalStandardScaler
from mlforecast.utils import PredictionIntervals
from race_inputs import Window, run, with_features
from sklearn.preprocessing import FunctionTransformer

HOLIDAYS = pd.to_datetime(list(holidays.country_holidays("US", years=range(2015, 2020))))


def holiday(ds: pd.DatetimeIndex) -> Any:
    return pd.DatetimeIndex(ds).normalize().isin(HOLIDAYS)


def fitted(past: pd.DataFrame, hours: int, windows: int, **lags: Any) -> MLForecast:
    booster = LGBMRegressor(n_estimators=500, learning_rate=0.05, n_jobs=1, verbosity=-1)
    log = GlobalSklearnTransformer(FunctionTransformer(np.log, np.exp))
    model = MLForecast(
        {"forecast": booster},
        freq="h",
        date_features=["hour", "dayofweek", "dayofyear", "year", holiday],
        target_transforms=[log, LocalStandardScaler()],
        **lags,
    )
    past = past.assign(company=past["unique_id"].factorize()[0])
    intervals = PredictionIntervals(n_windows=windows, h=hours)
    return model.fit(past, static_features=["company"], prediction_intervals=intervals)


def predicted(model: MLForecast, ahead: pd.DataFrame) -> pd.DataFrame:
    table = model.predict(ahead["ds"].nunique(), X_df=ahead.drop(columns="y"), level=[90])
    return table.rename(columns={"forecast-lo-90": "q5", "forecast-hi-90": "q95"})


def months_ahead(data: pd.DataFrame, windows: list[Window]) -> Iterator[pd.DataFrame]:
    """Refit at each cutoff. Lags of load are left out: over months their errors compound."""
    for cutoff, end in windows:
        table = with_features(data[data["ds"] < end], cutoff)
        past, ahead = table[table["ds"] < cutoff], table[table["ds"] >= cutoff]
        yield predicted(fitted(past, ahead["ds"].nunique(), 6), ahead)


def day_ahead(data: pd.DataFrame, windows: list[Window]) -> Iterator[pd.DataFrame]:
    """Fit once with lags of load, then add each day's load before the next forecast."""
    first, means = windows[0][0], {24: [RollingMean(24), RollingMean(168)]}
    past = with_features(data[data["ds"] < first], first)
    model = fitted(past, 24, 60, lags=[1, 2, 3, 24, 48, 168], lag_transforms=means)
    for cutoff, end in windows:
        rows = data[(data["ds"] >= cutoff - pd.Timedelta(days=4)) & (data["ds"] < end)]
        table = with_features(rows, cutoff)
        yield predicted(model, table[table["ds"] >= cutoff])
        model.update(rows.loc[rows["ds"] >= cutoff, ["unique_id", "ds", "y"]])


if __name__ == "__main__":
    run(Path(sys.argv[1]), {"months ahead": months_ahead, "day ahead": day_ahead})
