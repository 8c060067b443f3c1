"""The five studies' recipes, and the parts that only they use."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from .arma import DecompositionArma
    from .bigdeal import BigDeal, InformativeColumns
    from .citylearn import CityLearn
    from .combination import Average, QuantileAverage
    from .di_persio import DiPersio
    from .direct import DirectForecaster
    from .history import (
        HistoryFeatures,
        hourly_mean,
        interpolate_forecasts,
        last_spike,
        newest_forecasts,
        past_windows,
    )
    from .quantile_boosting import QuantileBoosting, QuantileModel
    from .rain import Rain, VanillaScenarios
    from .retail import RetailBooster, weigh_months
    from .retail_features import (
        ITALIAN_TARIFF,
        Tariff,
        daily_temperatures,
        retail_calendar,
        tariff_bands,
    )
    from .sisters import FAMILIES, BlackAnalytics, fuzzy_holidays
    from .streaming import StreamingForecaster
    from .zhao import TpeXGBoost, date_features, window_features, zhao_space

__all__ = [
    "Average",
    "BigDeal",
    "BlackAnalytics",
    "CityLearn",
    "DecompositionArma",
    "DiPersio",
    "DirectForecaster",
    "FAMILIES",
    "HistoryFeatures",
    "ITALIAN_TARIFF",
    "InformativeColumns",
    "QuantileAverage",
    "QuantileBoosting",
    "QuantileModel",
    "Rain",
    "RetailBooster",
    "StreamingForecaster",
    "Tariff",
    "TpeXGBoost",
    "VanillaScenarios",
    "daily_temperatures",
    "date_features",
    "fuzzy_holidays",
    "hourly_mean",
    "interpolate_forecasts",
    "last_spike",
    "newest_forecasts",
    "past_windows",
    "retail_calendar",
    "tariff_bands",
    "weigh_months",
    "window_features",
    "zhao_space",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
