from datetime import date, datetime, timedelta, timezone

import numpy as np
import pandas as pd
import pytest

from kessler._frames import from_csv, from_json
from kessler._values import mjd2000, plain, query, text_of


@pytest.mark.parametrize(
    "epoch",
    [
        10227.5,
        "2028-01-01T12:00",
        "2028-01-01T12:00:00Z",
        datetime(2028, 1, 1, 14, tzinfo=timezone(timedelta(hours=2))),
        pd.Timestamp("2028-01-01 12:00"),
    ],
)
def test_every_spelling_of_an_epoch(epoch):
    assert mjd2000(epoch) == 10227.5


def test_values_from_frames_can_be_sent():
    ids = pd.Series([3, 5], dtype="Int64")

    assert plain({"a": ids, "b": np.float32(0.5), "c": date(2028, 6, 1), "d": {np.int64(7): range(2)}}) == {
        "a": [3, 5],
        "b": 0.5,
        "c": "2028-06-01",
        "d": {"7": [0, 1]},
    }
    assert query({"exclude_ids": ids, "skip_bad": np.True_, "owner": None}) == {"excludeIds": "3,5", "skipBad": "true"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_as_an_editor_saves_it(tmp_path, encoding):
    (tmp_path / "rules.yaml").write_bytes("# 71°\r\nbase: chemical".encode(encoding))

    assert text_of(tmp_path / "rules.yaml") == "# 71°\r\nbase: chemical"


def test_names_stay_text_and_a_far_date_is_a_date():
    frame = from_csv(b"id,name,mass_kg,reentry_utc\n1,NA,,2450-03-01T06:00:00.250Z\n,007,2.5,\n3,'=1+1,,\n4,'x,,\n")

    assert list(frame["name"]) == ["NA", "007", "=1+1", "'x"]
    assert frame["id"].dtype == "Int64"
    assert frame["mass_kg"].sum() == 2.5
    assert frame["reentry_utc"][0].isoformat() == "2450-03-01T06:00:00.250000+00:00"
    assert frame["reentry_utc"].isna().sum() == 3


def test_members_become_columns_with_units():
    frame = from_json([{"epochMjd2000": 10227.5, "utc": "", "areaM2": None, "p95": {"deltaVMps": 3.0}}])

    assert list(frame.columns) == ["epoch_utc", "area_m2", "p95_delta_v_mps"]
    assert frame["epoch_utc"][0] == pd.Timestamp("2028-01-01 12:00", tz="UTC")
    assert frame["area_m2"].dtype == float
