"""Point, peak and probabilistic scores."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from .competition import mean_ranks, pinball_ratings, rolling_nrmse, weighted_ranks
    from .lookup import METRICS, Metric, get_metric
    from .peak import peak_magnitude, peak_shape, peak_timing, timing_cost
    from .point import mae, mape, max_error, r2, rmse, zero_actuals
    from .probabilistic import (
        coverage,
        crps_gaussian,
        crps_samples,
        interval_score,
        peak_crps,
        pinball,
        skill_score,
    )

__all__ = [
    "METRICS",
    "Metric",
    "coverage",
    "crps_gaussian",
    "crps_samples",
    "get_metric",
    "interval_score",
    "mae",
    "mape",
    "max_error",
    "mean_ranks",
    "peak_crps",
    "peak_magnitude",
    "peak_shape",
    "peak_timing",
    "pinball",
    "pinball_ratings",
    "r2",
    "rmse",
    "rolling_nrmse",
    "skill_score",
    "timing_cost",
    "weighted_ranks",
    "zero_actuals",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
