"""Splits in time, and searches for hyperparameters."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from . import search
    from .models import SeriesFold, series_folds, tune_model
    from .samplers import SAMPLERS, AnnealingSampler, make_sampler
    from .search import Hyperparameters, SearchResult, Space
    from .spaces import lightgbm_space, space_for, xgboost_space
    from .splits import Split, blocked_splits, forward_splits
    from .studies import open_study

__all__ = [
    "AnnealingSampler",
    "Hyperparameters",
    "SAMPLERS",
    "SearchResult",
    "SeriesFold",
    "Space",
    "Split",
    "blocked_splits",
    "forward_splits",
    "lightgbm_space",
    "make_sampler",
    "open_study",
    "search",
    "series_folds",
    "space_for",
    "tune_model",
    "xgboost_space",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
