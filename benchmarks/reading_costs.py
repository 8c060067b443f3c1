"""What reading costs, in each layout: `python benchmarks/reading_costs.py RESULTS.csv`.

Each reading runs in a fresh process. The figures are the least of several runs, in CPU seconds and
in peak megabytes beyond the imports. Needs Linux for the memory, and git for release 0.1.0.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

ROOT = Path(__file__).parents[1]
RELEASE = "a35fe18"  # the commit of release 0.1.0
RUNS = 3
TIDY_ROWS = (500_000, 5_000_000)
OTHER_ROWS = (57_600, 576_000)  # whole days of five-minute readings
METERS = 100
STEP_SECONDS = 300
STEPS_PER_DAY = 288

MEASURE = """
import logging, sys, time
from pathlib import Path
import pandas as pd
from loadforecast_nb import read_load

def peak():
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024

logging.disable()
reader, layout, path = sys.argv[1:]
load = pd.DataFrame({"ds": pd.date_range("2015-01-01", periods=48, freq="h", tz="UTC"), "y": 1.0})
memory = peak()
start = time.process_time()
if reader == "read_csv":
    frame = pd.read_csv(path, parse_dates=["ds"])
elif layout == "NOAA ISD":
    frame = read_load(load, weather=path)
else:
    frame = read_load(path)
print(time.process_time() - start, peak() - memory)
"""


def five_minutes(rows: int) -> pd.DatetimeIndex:
    return pd.date_range("2015-01-01", periods=rows, freq="5min")


def energy(rows: int, seed: int = 0) -> np.ndarray:
    return np.random.default_rng(seed).uniform(0, 2, rows).round(3)


def tidy_csv(rows: int) -> str:
    random = np.random.default_rng(0)
    hours = pd.date_range("2015-01-01", periods=rows // METERS, freq="h").astype(str)
    columns = {
        "unique_id": np.repeat([f"meter {number}" for number in range(METERS)], len(hours)),
        "ds": np.tile(hours, METERS),
        "y": random.uniform(0, 900, rows).round(3),
        "temperature": random.normal(12, 8, rows).round(1),
    }
    return pd.DataFrame(columns).to_csv(index=False)


def counters(rows: int) -> str:
    names = ["Import T1 kWh", "Import T2 kWh", "Export T1 kWh", "Export T2 kWh"]
    dials = {name: 5000 + energy(rows, seed).cumsum() for seed, name in enumerate(names)}
    return pd.DataFrame(dials, five_minutes(rows)).round(3).to_csv(index_label="time")


def register_rows(rows: int) -> str:
    columns = {
        "time": five_minutes(rows // 2).repeat(2),
        "register": np.tile(["import", "export"], rows // 2),
        "kWh": energy(rows),
    }
    return pd.DataFrame(columns).to_csv(index=False)


def json_records(rows: int) -> str:
    readings = zip(five_minutes(rows).astype(str), energy(rows), strict=True)
    return json.dumps({"results": [{"start": time, "consumption": kwh} for time, kwh in readings]})


def green_button(rows: int) -> str:
    starts = five_minutes(rows).as_unit("s").astype(int)
    readings = [
        f"<IntervalReading><timePeriod><duration>{STEP_SECONDS}</duration><start>{start}</start>"
        f"</timePeriod><value>{1000 * kwh:.0f}</value></IntervalReading>\n"
        for start, kwh in zip(starts, energy(rows), strict=True)
    ]
    espi = 'xmlns="http://naesb.org/espi"'
    return (
        '<feed xmlns="http://www.w3.org/2005/Atom">'
        f"<entry><content><ReadingType {espi}><uom>72</uom></ReadingType></content></entry>"
        f"<entry><content><IntervalBlock {espi}>{''.join(readings)}</IntervalBlock>"
        "</content></entry></feed>"
    )


def nem12(rows: int) -> str:
    days = energy(rows).reshape(-1, STEPS_PER_DAY).astype(str)
    dates = pd.date_range("2015-01-01", periods=len(days)).strftime("%Y%m%d")
    records = [f"300,{date},{','.join(day)},A,,,," for date, day in zip(dates, days, strict=True)]
    head = ["100,NEM12,202401010000,FROM,TO", "200,NMI0000001,E1,E1,E1,N1,METER1,kWh,5,"]
    return "\n".join([*head, *records, "900"])


def noaa_isd(rows: int) -> str:
    tenths = (100 * energy(rows)).astype(int)
    columns = {
        "STATION": "72000099999",
        "DATE": five_minutes(rows).strftime("%Y-%m-%dT%H:%M:%S"),
        "REPORT_TYPE": "FM-15",
        "QUALITY_CONTROL": "V020",
        "WND": "010,5,N,0033,5",
        "TMP": [f"+{value:04},5" for value in tenths],
        "DEW": "-0038,5",
    }
    return pd.DataFrame(columns).to_csv(index=False)


LAYOUTS = {
    "tidy CSV": tidy_csv,
    "counters": counters,
    "registers in rows": register_rows,
    "JSON records": json_records,
    "Green Button": green_button,
    "NEM12": nem12,
    "NOAA ISD": noaa_isd,
}


def unpack_release(folder: Path) -> Path:
    archive = subprocess.check_output(["git", "archive", RELEASE, "loadforecast_nb"], cwd=ROOT)
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


def measure(reader: str, layout: str, path: Path, package: Path) -> dict[str, float]:
    command = [sys.executable, "-c", MEASURE, reader, layout, path]
    environment = os.environ | {"PYTHONPATH": str(package)}
    printed = subprocess.check_output(command, cwd=package, env=environment)
    seconds, megabytes = map(float, printed.split())
    return {"seconds": seconds, "megabytes": megabytes}


def costs(folder: Path) -> Iterator[dict[str, object]]:
    peers = {"read_csv": ROOT, "release 0.1.0": unpack_release(folder)}
    path = folder / "readings"
    for layout, write in LAYOUTS.items():
        is_tidy = write is tidy_csv
        readers = {"read_load": ROOT} | (peers if is_tidy else {})
        for rows in TIDY_ROWS if is_tidy else OTHER_ROWS:
            path.write_text(write(rows))
            for reader, package in [*readers.items()] * RUNS:
                cost = measure(reader, layout, path, package)
                yield {"layout": layout, "reader": reader, "rows": rows, **cost}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        runs = pd.DataFrame(costs(Path(scratch)))
    least = runs.groupby(["layout", "reader", "rows"], sort=False).min()
    least.round(3).to_csv(sys.argv[1])
