"""The server's JSON and CSV as frames, with dates as dates and units in the columns' names."""

import io
import re
from collections.abc import Iterable
from typing import Any

import pandas as pd

from kessler._values import MJD2000_ORIGIN

# A name that looks like a number, or like NA, is still a name.
_TEXT_COLUMNS = {"name", "mission", "missions", "text", "catalogue", "value", "limited_by"}
_FORMULA_GUARD = r"^'(?='*[=+\-@])"


def from_json(rows: Iterable[dict[str, Any]] | dict[str, list[Any]], columns: Iterable[str] = ()) -> pd.DataFrame:
    """Takes rows, or lists by column. `columns` names the members that even a frame with no rows has."""
    frame = pd.DataFrame(rows) if isinstance(rows, dict) else pd.json_normalize(list(rows), sep="_")
    frame = frame.reindex(columns=list(dict.fromkeys([*columns, *frame.columns])))
    converted: dict[str, pd.Series[Any]] = {}
    for member in frame.columns:
        name = re.sub(r"(?<!^)(?=[A-Z])", "_", member).lower()
        cells = frame[member]
        if name.endswith("_mjd2000"):
            dates = pd.to_timedelta(cells.astype(float), unit="D") + pd.Timestamp(MJD2000_ORIGIN)
            converted[name.removesuffix("_mjd2000") + "_utc"] = dates.dt.round("ms")
        elif name.endswith("_at"):
            converted[name.removesuffix("_at") + "_utc"] = _dates(cells)
        elif name != "utc":
            converted[name] = cells.astype(float) if cells.isna().all() else cells
    return pd.DataFrame(converted)


def from_csv(content: bytes) -> pd.DataFrame:
    frame = pd.read_csv(
        io.BytesIO(content),
        dtype={**dict.fromkeys(_TEXT_COLUMNS, "string"), **dict.fromkeys(["id", "from_id", "to_id"], "Int64")},
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
    )
    for name in frame.columns:
        if name.endswith("_utc"):
            frame[name] = _dates(frame[name])
        elif name in _TEXT_COLUMNS:
            frame[name] = frame[name].str.replace(re.compile(_FORMULA_GUARD), "", regex=True)
    return frame


def _dates(cells: "pd.Series[Any]") -> "pd.Series[pd.Timestamp]":
    """To the millisecond, which reaches a re-entry that is centuries away."""
    return pd.to_datetime(cells.astype("string").str.removesuffix("Z").astype("datetime64[ms]"), utc=True)
