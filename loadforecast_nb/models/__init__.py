"""The model protocol, baselines, boosting and distributional boosting."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from .base import LoadModel, blocked_folds
    from .baselines import Recency, SeasonalNaive, Vanilla
    from .boosters import (
        Booster,
        Hyperparameters,
        HyperparameterValue,
        Objective,
        Watcher,
        merge_params,
        predict_booster,
        train_booster,
    )
    from .boosting import BoostedModel, default_params
    from .distributional import DistributionalBooster
    from .distributional_model import DistributionalModel
    from .distributions import Likelihood, likelihood
    from .link import Link, choose_link, dead_rows, usable_rows
    from .regressor import RegressorModel

__all__ = [
    "BoostedModel",
    "Booster",
    "DistributionalBooster",
    "DistributionalModel",
    "HyperparameterValue",
    "Hyperparameters",
    "Likelihood",
    "Link",
    "LoadModel",
    "Objective",
    "Recency",
    "RegressorModel",
    "SeasonalNaive",
    "Vanilla",
    "Watcher",
    "blocked_folds",
    "choose_link",
    "dead_rows",
    "default_params",
    "likelihood",
    "merge_params",
    "predict_booster",
    "train_booster",
    "usable_rows",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
