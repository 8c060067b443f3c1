"""Forecasts of electricity load and its daily peaks, with calibrated ranges."""

__version__ = "0.1.0"

from importlib import import_module as _import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from . import datasets
    from .data.frame import InputError
    from .data.reading import read_load
    from .forecasting.backtest import backtest
    from .forecasting.forecast import Forecast
    from .forecasting.forecaster import LoadForecaster

__all__ = ["Forecast", "InputError", "LoadForecaster", "backtest", "datasets", "read_load"]

# Imported on first use, so that `loadforecast --help` does not wait for pandas.
_HOMES = {
    "Forecast": ".forecasting.forecast",
    "InputError": ".data.frame",
    "LoadForecaster": ".forecasting.forecaster",
    "backtest": ".forecasting.backtest",
    "read_load": ".data.reading",
}


def __getattr__(name: str) -> Any:
    if name == "datasets":
        return _import_module(".datasets", __name__)
    if name in _HOMES:
        return getattr(_import_module(_HOMES[name], __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
