"""The five studies' experiments, and benchmarks against peers."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from . import (
        bigdeal_figures,
        bigdeal_final,
        bigdeal_qualifying,
        citylearn,
        default_model,
        di_persio,
        di_persio_data,
        gefcom2012_stations,
        gefcom2017,
        gefcom2017_data,
        gefcom2017_final,
        gefcom2017_rounds,
        peers,
        race,
        zhao,
    )
    from .cache import StepCache, read_table, save_tables, source_hash

__all__ = [
    "StepCache",
    "bigdeal_figures",
    "bigdeal_final",
    "bigdeal_qualifying",
    "citylearn",
    "default_model",
    "di_persio",
    "di_persio_data",
    "gefcom2012_stations",
    "gefcom2017",
    "gefcom2017_data",
    "gefcom2017_final",
    "gefcom2017_rounds",
    "peers",
    "race",
    "read_table",
    "save_tables",
    "source_hash",
    "zhao",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
