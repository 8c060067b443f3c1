"""Reading files into the long frame, and writing tables."""

from typing import TYPE_CHECKING

from .._plumbing.lazy import lazy_names

if TYPE_CHECKING:
    from .reading import read_load
    from .writing import atomic_file, atomic_folder, iso_times, write_csv, write_text

__all__ = ["atomic_file", "atomic_folder", "iso_times", "read_load", "write_csv", "write_text"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__)
