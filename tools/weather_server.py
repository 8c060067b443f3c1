"""A stand-in for Open-Meteo on loopback. The tests and the tutorials fetch their weather from it.

with WeatherServer() as server:
    server.faults.append(Fault(status=429, headers={"Retry-After": "1"}))
    ...  # whatever fetches weather, in this process or in one that it starts
    print(server.requests)
"""

import json
import os
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Mapping
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple, Self
from unittest import mock
from urllib.parse import parse_qs, urlsplit

import numpy as np
import pandas as pd

from loadforecast_nb._plumbing.arrays import Floats

Weather = Callable[[float, float, pd.DatetimeIndex], pd.DataFrame]  # of latitude, longitude, hours


class Variable(NamedTuple):
    """One of the service's hourly variables."""

    column: str
    unit: str
    daily_error: float  # what each day of lead adds to the forecast's standard error
    lowest: float
    highest: float


VARIABLES = {
    "temperature_2m": Variable("temperature", "°C", 0.5, -np.inf, np.inf),
    "shortwave_radiation": Variable("irradiance", "W/m²", 0.05, 0, np.inf),  # a share of the value
    "relative_humidity_2m": Variable("humidity", "%", 2.0, 0, 100),
    "wind_speed_10m": Variable("wind", "km/h", 1.0, 0, np.inf),
}

# The service's limits.
ARCHIVE_START = pd.Timestamp("1940-01-01", tz="UTC")
EARLIER_RUNS_START = pd.Timestamp("2016-01-01", tz="UTC")
MAX_PAST_DAYS = 92
MAX_FORECAST_DAYS = 16
DEFAULT_FORECAST_DAYS = 7
MAX_PREVIOUS_DAY = 7

DAY = pd.Timedelta(days=1)
DAYS_A_YEAR = 365.25
AXIAL_TILT = np.radians(23.44)
SUMMER_SOLSTICE = 172  # in the north, as a day of the year
WARMEST_DAY = 202  # the air lags the sun by about a month
WARMEST_HOUR = 15
WAVES = 12  # enough for a sum of waves to look like weather
WAVE_DAYS = (1.5, 20.0)  # the periods of passing weather systems
DULLEST = 0.15  # the share of the sunshine that the thickest cloud lets through
POLL_SECONDS = 0.01  # how soon the server notices that it should stop


def _days(hours: pd.DatetimeIndex) -> Floats:
    return np.asarray((hours - pd.Timestamp(0, tz="UTC")) / DAY, dtype=float)


def _noise(days: Floats, *seed: int) -> Floats:
    """Smooth noise of unit variance, whose value at a time does not depend on the other times."""
    generator = np.random.default_rng(seed)
    periods = generator.uniform(*WAVE_DAYS, WAVES)
    phases = generator.uniform(0, 2 * np.pi, WAVES)
    waves = np.sin(2 * np.pi * days[:, None] / periods + phases)
    return np.asarray(waves.sum(axis=1) * np.sqrt(2 / WAVES))


def made_up_weather(latitude: float, longitude: float, hours: pd.DatetimeIndex) -> pd.DataFrame:
    """Plausible weather that depends only on the place and the time. Near places are alike."""
    days = _days(hours.tz_convert("UTC"))
    solar_days = days + longitude / 360
    drifted = days - longitude / 10 - latitude / 20  # systems move east by ten degrees a day

    def cycle(peak_day: int) -> Floats:
        return np.cos(2 * np.pi * (days - peak_day) / DAYS_A_YEAR)

    climate = 28 - 0.35 * abs(latitude) + 0.2 * latitude * cycle(WARMEST_DAY)
    afternoon = np.cos(2 * np.pi * (solar_days - WARMEST_HOUR / 24))

    declination = AXIAL_TILT * cycle(SUMMER_SOLSTICE)
    hour_angle = 2 * np.pi * (solar_days - 12.5 / 24)  # in the middle of the hour before
    north = np.radians(latitude)
    sun_height = np.sin(north) * np.sin(declination)
    sun_height += np.cos(north) * np.cos(declination) * np.cos(hour_angle)
    clearness = np.clip(0.65 + 0.2 * _noise(drifted, 1), DULLEST, 1)

    columns = {
        "temperature": climate + 4 * afternoon + 3.5 * _noise(drifted, 0),
        "irradiance": 1000 * clearness * np.maximum(sun_height, 0),
        "humidity": np.clip(70 - 12 * afternoon + 10 * _noise(drifted, 2), 5, 100),
        "wind": 12 * np.exp(0.4 * _noise(drifted, 3)),
    }
    return pd.DataFrame(columns, index=hours).round(1)


def _weather_in(frame: pd.DataFrame) -> Weather:
    """Serve a frame's whole hours at every place. Times with no zone are UTC."""
    table = frame.set_index("ds") if "ds" in frame else frame
    table = table.set_axis(pd.to_datetime(table.index, utc=True))
    table = table[~table.index.duplicated()]
    return lambda latitude, longitude, hours: table.reindex(hours)


@dataclass(frozen=True)
class Fault:
    """What goes wrong with one request. `Fault()` is a sound reply, to skip a request."""

    status: int = HTTPStatus.OK  # another comes with the service's JSON for an error
    reason: str | None = None  # in that JSON
    headers: Mapping[str, str] = field(default_factory=dict)
    body: bytes | None = None  # sent in place of the JSON
    edit: Callable[[dict], object] | None = None  # changes the JSON in place
    delay: float = 0.0  # seconds before the reply
    close: bool = False  # hang up with no reply
    cut: bool = False  # hang up half way through the body


class Request(NamedTuple):
    """What the server was sent."""

    path: str
    query: dict[str, str]
    headers: dict[str, str]


class _Refusal(Exception):
    """A request that the service answers with status 400."""


def _number(query: Mapping[str, str], name: str, lowest: float, highest: float) -> float:
    try:
        value = float(query[name])
    except (KeyError, ValueError):
        raise _Refusal(f"Parameter '{name}' must be a number") from None
    if not lowest <= value <= highest:
        raise _Refusal(f"Parameter '{name}' must be in range of {lowest} to {highest}")
    return value


def _date(
    query: Mapping[str, str], name: str, first: pd.Timestamp, last: pd.Timestamp
) -> pd.Timestamp:
    try:
        date = pd.to_datetime(query[name], format="%Y-%m-%d", utc=True)
    except (KeyError, ValueError):
        raise _Refusal(f"Parameter '{name}' must be a date, as YYYY-MM-DD") from None
    if not first <= date <= last:
        span = f"{first:%Y-%m-%d} to {last:%Y-%m-%d}"
        raise _Refusal(f"Parameter '{name}' is out of allowed range from {span}")
    return date


def _split_name(name: str, archive: bool) -> tuple[Variable, int]:
    """The variable that a name asks for, and how many days before it was forecast."""
    base, _, day = name.partition("_previous_day")
    days_offered = [] if archive else [str(number) for number in range(MAX_PREVIOUS_DAY + 1)]
    if base not in VARIABLES or (name != base and day not in days_offered):
        raise _Refusal(f"Cannot initialize WeatherVariable from invalid String value {name}")
    return VARIABLES[base], int(day or 0)


class WeatherServer:
    """Answers `/v1/archive` and `/v1/forecast` as Open-Meteo does, always in UTC.

    While it is open, `LOADFORECAST_WEATHER_URL` is its address, `LOADFORECAST_CACHE` is an empty
    folder, and `LOADFORECAST_WEATHER_KEY` is `key`. That folder hides the downloaded data sets, so
    load those first. Any attribute may be changed between requests.

    Parameters
    ----------
    weather
        A function like `made_up_weather`, or a frame with times in `ds` or its index, and some of
        `temperature`, `irradiance`, `humidity` and `wind`. What it lacks is null. A column such as
        `temperature_previous_day1` is served as that earlier run.
    now
        The server's time. By default, the clock's.
    bias
        What the forecast model adds to the archive, such as `{"temperature": 1.5}`.
    error
        Scales the forecasts' error, which grows with the lead. With 0 they are perfect.
    key
        If given, a request without this `apikey` is refused.
    """

    def __init__(
        self,
        weather: Weather | pd.DataFrame = made_up_weather,
        now: pd.Timestamp | str | None = None,
        bias: Mapping[str, float] | None = None,
        error: float = 1.0,
        key: str | None = None,
    ) -> None:
        self.weather = _weather_in(weather) if isinstance(weather, pd.DataFrame) else weather
        self.now = now
        self.bias = dict(bias or {})
        self.error = error
        self.key = key
        self.archive_lag_days = 5
        self.earlier_runs_from: pd.Timestamp | str = "2024-01-01"  # before it, they are null
        self.down = False  # hang up on every request
        self.faults: deque[Fault] = deque()  # each request takes the first
        self.requests: list[Request] = []
        self.closing = threading.Event()

    def __enter__(self) -> Self:
        self.closing.clear()
        self._cleanup = ExitStack()
        listener = self._cleanup.enter_context(_Listener(self))
        threading.Thread(target=listener.serve_forever, args=[POLL_SECONDS], daemon=True).start()
        self._cleanup.callback(listener.shutdown)
        self.url = f"http://127.0.0.1:{listener.server_port}"
        self.cache = Path(self._cleanup.enter_context(tempfile.TemporaryDirectory()))
        variables = {
            "LOADFORECAST_WEATHER_URL": self.url,
            "LOADFORECAST_CACHE": str(self.cache),
            "no_proxy": "127.0.0.1",
        }
        self._cleanup.enter_context(mock.patch.dict(os.environ, variables))
        os.environ.pop("LOADFORECAST_WEATHER_KEY", None)
        if self.key:
            os.environ["LOADFORECAST_WEATHER_KEY"] = self.key
        return self

    def __exit__(self, *exception: object) -> None:
        self.closing.set()
        self._cleanup.close()

    def _time(self) -> pd.Timestamp:
        return pd.to_datetime(self.now or pd.Timestamp.now("UTC"), utc=True)

    def _hours(self, query: Mapping[str, str], archive: bool) -> pd.DatetimeIndex:
        today = self._time().floor("D")
        if archive or "start_date" in query or "end_date" in query:
            first, last = self._dates(query, archive)
        else:
            counts = {"past_days": "0", "forecast_days": str(DEFAULT_FORECAST_DAYS), **query}
            first = today - DAY * _number(counts, "past_days", 0, MAX_PAST_DAYS)
            last = today + DAY * (_number(counts, "forecast_days", 0, MAX_FORECAST_DAYS) - 1)
        return pd.date_range(first, last + DAY, freq="h")[:-1]

    def _dates(self, query: Mapping[str, str], archive: bool) -> tuple[pd.Timestamp, pd.Timestamp]:
        if "past_days" in query or "forecast_days" in query:
            raise _Refusal("Counts of days are mutually exclusive with 'start_date' and 'end_date'")
        today = self._time().floor("D")
        earliest = today - DAY * MAX_PAST_DAYS
        latest = today + DAY * (MAX_FORECAST_DAYS - 1)
        if archive:
            earliest = ARCHIVE_START
            latest = today
        elif "_previous_day" in query.get("hourly", ""):  # the real service has a host for these
            earliest = EARLIER_RUNS_START
        first = _date(query, "start_date", earliest, latest)
        last = _date(query, "end_date", earliest, latest)
        if last < first:
            raise _Refusal("End-date must be larger or equals than start-date")
        return first, last

    def _archived(self, truth: pd.Series) -> pd.Series:
        end = self._time().floor("D") - DAY * (self.archive_lag_days - 1)
        return truth.where(truth.index < end)

    def _forecast(self, truth: pd.Series, variable: Variable, days_before: int) -> pd.Series:
        hours = pd.DatetimeIndex(truth.index)
        days_ahead = np.ceil(np.asarray((hours - self._time()) / DAY))
        lead = np.maximum(days_ahead, days_before)
        noise = _noise(_days(hours), *variable.column.encode())
        error = self.error * variable.daily_error * lead * noise
        if variable.column == "irradiance":
            error = np.maximum(error, DULLEST - 1) * truth.to_numpy()
        values = truth + self.bias.get(variable.column, 0.0) + error
        if days_before:
            values = values.where(hours >= pd.to_datetime(self.earlier_runs_from, utc=True))
        return values.clip(variable.lowest, variable.highest)

    def _values(self, weather: pd.DataFrame, name: str, archive: bool) -> list[float | None]:
        variable, days_before = _split_name(name, archive)
        given_run = f"{variable.column}_previous_day{days_before}"
        truth = weather.reindex(columns=[variable.column])[variable.column].astype(float)
        if archive:
            values = self._archived(truth)
        elif given_run in weather:
            values = weather[given_run]
        else:
            values = self._forecast(truth, variable, days_before)
        return [None if np.isnan(value) else value for value in values.round(1).tolist()]

    def _reply(self, query: Mapping[str, str], archive: bool) -> dict:
        if self.key and query.get("apikey") != self.key:
            raise _Refusal("The supplied API key is invalid.")
        if query.get("timezone", "GMT") not in ("GMT", "UTC"):
            raise _Refusal("This stand-in answers only in UTC")
        latitude = _number(query, "latitude", -90, 90)
        longitude = _number(query, "longitude", -180, 180)
        hours = self._hours(query, archive)
        weather = self.weather(latitude, longitude, hours)
        names = [name for name in query.get("hourly", "").split(",") if name]
        units = {name: _split_name(name, archive)[0].unit for name in names}
        values = {name: self._values(weather, name, archive) for name in names}
        time_format = query.get("timeformat", "iso8601")
        seconds = hours.tz_localize(None).to_numpy().astype("datetime64[s]")
        stamps = np.datetime_as_string(seconds, unit="m")
        times = seconds.astype(int) if time_format == "unixtime" else stamps
        return {
            "latitude": latitude,
            "longitude": longitude,
            "generationtime_ms": 1.0,
            "utc_offset_seconds": 0,
            "timezone": "GMT",
            "timezone_abbreviation": "GMT",
            "elevation": 0.0,
            "hourly_units": {"time": time_format, **units},
            "hourly": {"time": times.tolist(), **values},
        }

    def answer(self, request: Request, fault: Fault) -> tuple[int, dict]:
        """The status and the JSON that a request gets."""
        if fault.status != HTTPStatus.OK:
            return fault.status, {"error": True, "reason": fault.reason or f"Error {fault.status}"}
        if request.path not in ("/v1/archive", "/v1/forecast"):
            return HTTPStatus.NOT_FOUND, {"error": True, "reason": "Not Found"}
        try:
            return HTTPStatus.OK, self._reply(request.query, request.path == "/v1/archive")
        except _Refusal as refusal:
            return HTTPStatus.BAD_REQUEST, {"error": True, "reason": str(refusal)}

    def take(self, request: Request) -> Fault:
        """Record a request, and give it the next fault."""
        self.requests.append(request)
        if self.down:
            return Fault(close=True)
        try:
            return self.faults.popleft()
        except IndexError:
            return Fault()


class _Listener(ThreadingHTTPServer):
    def __init__(self, service: WeatherServer) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.service = service


class _Handler(BaseHTTPRequestHandler):
    server: _Listener

    def do_GET(self) -> None:
        service = self.server.service
        address = urlsplit(self.path)
        query = {name: ",".join(values) for name, values in parse_qs(address.query).items()}
        request = Request(address.path, query, dict(self.headers))
        fault = service.take(request)
        service.closing.wait(fault.delay)
        if fault.close:
            return
        status, reply = service.answer(request, fault)
        if fault.edit:
            fault.edit(reply)
        body = json.dumps(reply).encode() if fault.body is None else fault.body
        with suppress(ConnectionError):  # the client may have stopped waiting
            self._send(status, body, fault)

    def _send(self, status: int, body: bytes, fault: Fault) -> None:
        self.send_response(status)
        headers = {"Content-Type": "application/json", "Content-Length": str(len(body))}
        for name, value in {**headers, **fault.headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body[: len(body) // 2] if fault.cut else body)

    def log_message(self, format: str, *arguments: object) -> None:
        """Print nothing: the requests are recorded instead."""
