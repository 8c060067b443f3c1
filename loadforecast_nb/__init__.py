"""Forecasts of electricity load and its daily peaks, with calibrated prediction intervals."""

__version__ = "0.1.0"

import sys
from typing import TYPE_CHECKING

from ._plumbing.lazy import lazy_names
from ._plumbing.old_paths import OldPathFinder

if TYPE_CHECKING:
    from . import datasets
    from ._plumbing.errors import InputError
    from ._plumbing.style import use_style
    from .forecasting.backtest import backtest
    from .forecasting.forecast import Forecast
    from .forecasting.forecaster import LoadForecaster
    from .io.reading import read_load

__all__ = [
    "Forecast",
    "InputError",
    "LoadForecaster",
    "backtest",
    "datasets",
    "read_load",
    "use_style",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)

sys.meta_path.append(OldPathFinder())
