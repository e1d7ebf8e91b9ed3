"""Python's values as the server takes them."""

import os
from collections.abc import Iterable, Mapping
from datetime import UTC, date, datetime, time, timedelta
from pathlib import Path
from typing import Any

from kessler._api import Api, Json, Parts

File = str | os.PathLike[str]
Files = File | Iterable[File]
Epoch = str | float | date
Rules = File | Mapping[str, Any]

MJD2000_ORIGIN = datetime(2000, 1, 1, tzinfo=UTC)


def mjd2000(epoch: Epoch) -> float:
    """Takes MJD2000, a date, or its ISO text. A time with no zone is in UTC."""
    if isinstance(epoch, str):
        epoch = datetime.fromisoformat(epoch)
    if not isinstance(epoch, date):
        return float(epoch)
    moment = epoch if isinstance(epoch, datetime) else datetime.combine(epoch, time())
    return (moment.replace(tzinfo=moment.tzinfo or UTC) - MJD2000_ORIGIN) / timedelta(days=1)


def plain(value: Any) -> Any:
    """What JSON can hold, from dates, sets, ranges, a frame's columns and NumPy's numbers."""
    if isinstance(value, datetime):
        return mjd2000(value)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [plain(item) for item in value]
    return value.item() if hasattr(value, "item") else value


def spelled(value: Any) -> str:
    """As a query or a rules file has it."""
    value = plain(value)
    if isinstance(value, list):
        return ",".join(map(spelled, value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def query(options: Mapping[str, Any]) -> dict[str, str]:
    """min_mass_kg=500 becomes minMassKg=500."""
    return {_camel(name): spelled(value) for name, value in options.items() if value is not None}


def _camel(name: str) -> str:
    first, *others = name.split("_")
    return first + "".join(map(str.capitalize, others))


def paths(files: Files) -> list[Path]:
    return [Path(file).expanduser() for file in ([files] if isinstance(files, str | os.PathLike) else files)]


def parts(field: str, files: Files) -> Parts:
    return [(field, (path.name, path.read_bytes())) for path in paths(files)]


def rules_with(api: Api, rules: Rules | None, keys: Mapping[str, Any]) -> str | Json | None:
    """A preset's name, a rules file or a mapping, with these keys changed. None leaves the rules to the server."""
    if rules is None:
        if keys:
            raise TypeError(f"{', '.join(keys)} would change rules that are not named. Add rules='chemical' or others")
        return None
    if isinstance(rules, Mapping):
        base = dict(rules)
    elif isinstance(rules, str) and rules.replace("-", "").isalpha():
        base = {"base": rules}
    else:
        text = text_of(Path(rules).expanduser())
        if not keys:
            return text
        base = api.json("checkRules", {"rules": text})["values"]
    return dict(plain({**base, **keys}))


def text_of(file: Path) -> str:
    """Windows saves text as UTF-16, or in its own code page, too."""
    content = file.read_bytes()
    try:
        return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")
