"""The commands and the report."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from .cli import app, main
    from .glance import plot_reading
    from .outputs import write_outputs
    from .report import write_report

__all__ = ["app", "main", "plot_reading", "write_outputs", "write_report"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
