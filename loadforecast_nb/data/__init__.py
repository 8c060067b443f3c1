"""The long frame, its faults and their cleaning, and portfolios of meters."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from . import portfolio
    from .cleaning import (
        exclude_period,
        remove_leap_days,
        remove_residual_outliers,
        remove_weekly_outliers,
    )
    from .contracts import check_contracts, contract_state
    from .days import Days, local_days
    from .faults import find_copies, find_flat_runs, find_negatives, find_spikes, find_zeros
    from .filling import cleanse_weather, fill_gaps
    from .findings import inspect_load
    from .frame import (
        WeatherColumns,
        check_frame,
        clock_time,
        infer_step,
        temperature_columns,
        time_grid,
        weather_columns,
    )
    from .portfolio import add_partial_feed, to_load
    from .shifts import LevelShift, find_level_shifts
    from .thermometers import StationCheck, check_stations

__all__ = [
    "Days",
    "LevelShift",
    "StationCheck",
    "WeatherColumns",
    "add_partial_feed",
    "check_contracts",
    "check_frame",
    "check_stations",
    "cleanse_weather",
    "clock_time",
    "contract_state",
    "exclude_period",
    "fill_gaps",
    "find_copies",
    "find_flat_runs",
    "find_level_shifts",
    "find_negatives",
    "find_spikes",
    "find_zeros",
    "infer_step",
    "inspect_load",
    "local_days",
    "portfolio",
    "remove_leap_days",
    "remove_residual_outliers",
    "remove_weekly_outliers",
    "temperature_columns",
    "time_grid",
    "to_load",
    "weather_columns",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
