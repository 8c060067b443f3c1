"""The forecaster, its forecasts, backtests, fleets and model files."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from . import backtest
    from .backtest import Backtest
    from .diagnostics import calibration, errors_by, plot_calibration, plot_errors, plot_leads
    from .fitting import FittedSeries, fit_series
    from .fleet import forecast_fleet
    from .forecast import Forecast, SeriesForecast
    from .forecaster import LoadForecaster
    from .peaks import (
        daily_maxima,
        least_cost_rows,
        month_peak_probabilities,
        peak_time_probabilities,
    )
    from .periods import period_table
    from .plots import (
        plot_drivers,
        plot_forecast,
        plot_peak_calendar,
        plot_peak_odds,
        plot_response,
    )
    from .predicting import predict_series
    from .quantiles import QUANTILES, path_quantiles, quantile_name
    from .recipes import MODELS, make_model
    from .season_plots import plot_reliability, plot_season, reliability
    from .selecting import SelectedFeatures, select
    from .storage import load_model, save_model
    from .tables import ForecastTables, join_tables
    from .tuning import tune
    from .windows import Window, plan_windows, refit_folds

__all__ = [
    "Backtest",
    "FittedSeries",
    "Forecast",
    "ForecastTables",
    "LoadForecaster",
    "MODELS",
    "QUANTILES",
    "SelectedFeatures",
    "SeriesForecast",
    "Window",
    "backtest",
    "calibration",
    "daily_maxima",
    "errors_by",
    "fit_series",
    "forecast_fleet",
    "join_tables",
    "least_cost_rows",
    "load_model",
    "make_model",
    "month_peak_probabilities",
    "path_quantiles",
    "peak_time_probabilities",
    "period_table",
    "plan_windows",
    "plot_calibration",
    "plot_drivers",
    "plot_errors",
    "plot_forecast",
    "plot_leads",
    "plot_peak_calendar",
    "plot_peak_odds",
    "plot_reliability",
    "plot_response",
    "plot_season",
    "predict_series",
    "quantile_name",
    "refit_folds",
    "reliability",
    "save_model",
    "select",
    "tune",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
