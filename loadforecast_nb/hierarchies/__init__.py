"""Reconciliation over time and over meters."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from .grouped import Hierarchy, HierarchySource, read_hierarchy
    from .reconciliation import (
        METHODS,
        ReconciledGaussian,
        assumed_covariance,
        reconcile,
        reconcile_gaussian,
        reconciliation_matrix,
        shrunk_covariance,
    )
    from .temporal import (
        TEMPORAL_METHODS,
        Day,
        Level,
        TemporalHierarchy,
        aggregate_series,
        reconcile_days,
        temporal_levels,
    )
    from .temporal_models import GaussianTemporalModel, TemporalModel
    from .totals import ROLES, with_groups

__all__ = [
    "Day",
    "GaussianTemporalModel",
    "Hierarchy",
    "HierarchySource",
    "Level",
    "METHODS",
    "ROLES",
    "ReconciledGaussian",
    "TEMPORAL_METHODS",
    "TemporalHierarchy",
    "TemporalModel",
    "aggregate_series",
    "assumed_covariance",
    "read_hierarchy",
    "reconcile",
    "reconcile_days",
    "reconcile_gaussian",
    "reconciliation_matrix",
    "shrunk_covariance",
    "temporal_levels",
    "with_groups",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
