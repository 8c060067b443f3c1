"""Clustered permutation feature importance (CPFI), and the other selectors."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from .agreement import nominated_sets, select_by_agreement
    from .clusters import cluster_features, feature_correlation, feature_linkage
    from .contributions import shap_values
    from .cpfi import HeldOut, clustered_permutation_importance
    from .elimination import backward_elimination
    from .folds import (
        FitFolds,
        Selection,
        cross_fit,
        informative_features,
        pooled_importance,
        select_by_block,
        select_features,
    )
    from .plots import plot_correlation, plot_dendrogram, plot_importance, plot_shap
    from .selector import ClusteredPermutationSelector
    from .stations import rank_stations, select_stations, with_stations
    from .window import dominant_periods, lag_correlation, window_width

__all__ = [
    "ClusteredPermutationSelector",
    "FitFolds",
    "HeldOut",
    "Selection",
    "backward_elimination",
    "cluster_features",
    "clustered_permutation_importance",
    "cross_fit",
    "dominant_periods",
    "feature_correlation",
    "feature_linkage",
    "informative_features",
    "lag_correlation",
    "nominated_sets",
    "plot_correlation",
    "plot_dendrogram",
    "plot_importance",
    "plot_shap",
    "pooled_importance",
    "rank_stations",
    "select_by_agreement",
    "select_by_block",
    "select_features",
    "select_stations",
    "shap_values",
    "window_width",
    "with_stations",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
