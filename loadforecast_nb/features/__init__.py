"""Calendar, weather, lag and signal features, and weather scenarios."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from . import station_weights
    from .aggregates import MonthHourAggregates, daily_aggregates, signal_measures
    from .almanac import Almanac, learn_almanac
    from .calendar import calendar_table, holiday_names, summer_time
    from .dates import base_calendar, extended_calendar, holiday_distances
    from .encodings import TargetEncoding, cyclical_encoding, label_encoding, radial_encoding
    from .lags import LAGS, WINDOWS, lag_features, rolling_features
    from .scenarios import continue_from, day_and_slot, shifted_date_scenarios
    from .series import LoadSeries, load_series
    from .smooth import fading_mean, soft_hinges
    from .table import BLOCKS, FeatureTable
    from .target import TargetTransform, low_outliers
    from .weather import Climate, learn_climate
    from .weather_error import WeatherError, learn_weather_error, weather_noise

__all__ = [
    "Almanac",
    "BLOCKS",
    "Climate",
    "FeatureTable",
    "LAGS",
    "LoadSeries",
    "MonthHourAggregates",
    "TargetEncoding",
    "TargetTransform",
    "WINDOWS",
    "WeatherError",
    "base_calendar",
    "calendar_table",
    "continue_from",
    "cyclical_encoding",
    "daily_aggregates",
    "day_and_slot",
    "extended_calendar",
    "fading_mean",
    "holiday_distances",
    "holiday_names",
    "label_encoding",
    "lag_features",
    "learn_almanac",
    "learn_climate",
    "learn_weather_error",
    "load_series",
    "low_outliers",
    "radial_encoding",
    "rolling_features",
    "shifted_date_scenarios",
    "signal_measures",
    "soft_hinges",
    "station_weights",
    "summer_time",
    "weather_noise",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
