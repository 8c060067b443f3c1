"""Feed the reader damaged and made-up files: `python -m tools.fuzz_reader EXAMPLES [SEED]`.

Each must give a frame or an `InputError`, within a cap on memory and on CPU time. Needs Linux.
"""

import io
import json
import logging
import re
import resource
import signal
import sys
import warnings
from collections import Counter
from pathlib import Path

import pandas as pd
import psutil
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

from loadforecast_nb import InputError, read_load

SAMPLES = Path(__file__).parents[1] / "nbs" / "12_io" / "samples"
MEMORY_CAP = 2**31  # bytes for one file; Arrow alone reserves half of it on first use
CPU_SECONDS_CAP = 20  # for one file, which usually takes under a tenth of a second

# What a cell, a key or an attribute may be replaced with.
ODD_TOKENS = [
    *["", " ", "0", "-1", "1e308", "-1e308", "1e-320", "9" * 12, "9" * 400, "0.5", "nan", "inf"],
    *["null", "true", "[]", "{}", '"', ",", ";", "\t", "\n", "\0", "<", "&x;", "#", "é", "٣", "²"],
    *["24:00", "99:99", "0001-01-01", "9999-12-31T23:59", "2024-02-30", "19000101", "+14:00"],
    *["100", "200", "300", "900", "UTC", "kWh", "Wh", "export", "gas", "time", "temperature"],
]
TOKEN = re.compile(rb"[\w.:+-]+")
OPTIONS = [
    {},
    {"tz": "Europe/Berlin"},
    {"tz": "America/New_York", "freq": "1h"},
    {"tz": "Australia/Sydney", "freq": "1D"},
    {"measure": "cumulative"},
    {"registers": "separate", "tz": "UTC"},
]
# Most faults that matter are in a file's first lines, where its layout is told.
POSITIONS = st.one_of(st.integers(0, 40), st.integers(0, 5000))


@st.composite
def with_token_changed(draw: st.DrawFn, content: bytes) -> bytes:
    """One word or number replaced, in one place or in all."""
    tokens = list(TOKEN.finditer(content))
    if not tokens:
        return content
    token = tokens[draw(POSITIONS) % len(tokens)]
    new = draw(st.sampled_from(ODD_TOKENS)).encode()
    if len(new) < 20 and draw(st.booleans()):
        return content.replace(token[0], new)
    return content[: token.start()] + new + content[token.end() :]


@st.composite
def with_lines_changed(draw: st.DrawFn, content: bytes) -> bytes:
    """A run of lines dropped, doubled or reversed."""
    lines = content.splitlines(keepends=True) or [b""]
    start = draw(POSITIONS) % len(lines)
    end = start + 1 + draw(POSITIONS)
    run = lines[start:end]
    lines[start:end] = draw(st.sampled_from([[], run * 2, run[::-1]]))
    return b"".join(lines)


@st.composite
def with_bytes_changed(draw: st.DrawFn, content: bytes) -> bytes:
    """A few bytes replaced, or the end cut off."""
    start = draw(st.integers(0, len(content)))
    rest = draw(st.sampled_from([content[start + 1 :], content[start + 9 :], b""]))
    return content[:start] + draw(st.binary(max_size=4)) + rest


@st.composite
def damaged_samples(draw: st.DrawFn) -> bytes:
    content = draw(st.sampled_from(sorted(SAMPLES.iterdir()))).read_bytes()
    changes = [with_token_changed, with_token_changed, with_lines_changed, with_bytes_changed]
    for change in draw(st.lists(st.sampled_from(changes), min_size=1, max_size=3)):
        content = draw(change(content))
    return content


def json_documents() -> st.SearchStrategy[bytes]:
    keys = st.sampled_from(["time", "start", "value", "data", "hourly", "unit", "index", "columns"])
    times = st.integers(0, 23).map("2024-04-15T{:02}:00".format)
    scalars = st.one_of(st.none(), st.integers(), st.floats(), times, st.sampled_from(ODD_TOKENS))
    values = st.recursive(scalars, lambda inner: st.lists(inner) | st.dictionaries(keys, inner))
    return values.map(lambda value: json.dumps(value).encode())


def nested_documents() -> st.SearchStrategy[bytes]:
    openings = st.sampled_from([b"[", b'{"a":', b"<feed>", b"<IntervalBlock>", b'"', b"("])
    return st.builds(bytes.__mul__, openings, st.integers(1, 100_000))


def outcome(content: bytes, options: dict[str, str], as_weather: bool) -> str:
    """Read one file. Any error but an `InputError` is raised."""
    in_use = psutil.Process().memory_info().data  # which grows with Hypothesis's own records
    resource.setrlimit(resource.RLIMIT_DATA, (in_use + MEMORY_CAP, resource.RLIM_INFINITY))
    signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS_CAP)
    try:
        if as_weather:
            hours = pd.date_range("2024-06-03", periods=72, freq="h")  # as in most samples
            load = pd.DataFrame({"ds": hours, "y": 1.0})
            frame = read_load(load, weather=io.BytesIO(content), tz=options.get("tz", "UTC"))
        else:
            frame = read_load(io.BytesIO(content), **options)
    except InputError:
        return "refused"
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
    if list(frame.columns[:3]) != ["unique_id", "ds", "y"] or frame.empty:
        raise AssertionError(f"This is no load frame:\n{frame}")
    if frame.duplicated(["unique_id", "ds"]).any() or frame["ds"].isna().any():
        raise AssertionError(f"Times are blank or repeated:\n{frame}")
    return "read"


def _stop(*_: object) -> None:
    raise TimeoutError(f"The reading took over {CPU_SECONDS_CAP} CPU seconds.")


def main(examples: int, first_seed: int = 0) -> None:
    logging.disable()
    warnings.simplefilter("error", RuntimeWarning)
    signal.signal(signal.SIGPROF, _stop)
    counts: Counter[str] = Counter()
    made_up = st.one_of(json_documents(), nested_documents(), st.binary())
    files = st.integers(0, 9).flatmap(lambda tenth: made_up if tenth == 9 else damaged_samples())

    @seed(first_seed)
    @settings(
        max_examples=examples,
        deadline=None,
        database=None,
        phases=[Phase.generate, Phase.shrink],
        suppress_health_check=list(HealthCheck),
    )
    @given(files, st.sampled_from(OPTIONS), st.booleans())
    def read_one(content: bytes, options: dict[str, str], as_weather: bool) -> None:
        counts[outcome(content, options, as_weather)] += 1

    read_one()
    print(json.dumps(counts, sort_keys=True))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
