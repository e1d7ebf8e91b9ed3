"""Stored objects: their elements, their risk, and single legs between them."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from kessler._api import Api, Json
from kessler._frames import from_json
from kessler._values import Epoch, Rules, mjd2000, plain, rules_with


@dataclass(frozen=True)
class Leg:
    """A flown leg. Where no trajectory was found, `reason` says why, and the frames are empty."""

    flown: bool
    reason: str | None
    delta_v_mps: float | None
    burns: pd.DataFrame
    track: pd.DataFrame
    mission: str | None


class _Stored:
    def __init__(self, api: Api, details: Json) -> None:
        self._api = api
        self._details = details
        self.hash: str = details["hash"]
        self.name: str = details["name"]
        self.size: int = details["size"]
        self.notes: list[str] = details["notes"]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name!r}: {self.size:,} objects, {self.hash}>"

    def risk(
        self,
        *,
        population: "Population | None" = None,
        horizon_years: float | None = None,
        solar_activity: str | None = None,
    ) -> pd.DataFrame:
        """The objects by their risk of colliding with one another, or with a population's, the highest first.

        `attrs` holds the totals and the basis. Without the whole sky the figures of risk are NaN.
        """
        report = self._api.json(
            "rankByRisk",
            hash=(population or self).hash,
            catalogue=self.hash if population else None,
            horizonYears=horizon_years,
            solarActivity=solar_activity,
            limit=self.size,
        )
        frame = from_json(report["objects"])
        frame.index = pd.RangeIndex(1, len(frame) + 1, name="rank")
        frame.attrs = {
            "total_fragment_years": report["totalFragmentYears"],
            "catastrophic_per_year": report["catastrophicPerYear"],
            **{part: report["basis"][part] for part in ("assumptions", "warnings", "sources")},
        }
        return frame


class Population(_Stored):
    """The whole sky, from which a plan chooses by risk. `notes` says what was assumed when its files were read."""


class Catalogue(_Stored):
    """Objects to remove. `notes` says what was assumed when its files were read."""

    @property
    def set_aside(self) -> pd.DataFrame:
        """The records of its files that it lacks, each with the reason."""
        return from_json(self._details["setAside"], ["id", "name", "reason"])

    def objects(self, epoch: Epoch | None = None) -> pd.DataFrame:
        """Each object's elements and properties, at its own epoch or as predicted for this one."""
        return from_json(self._api.json("listObjects", hash=self.hash, epoch=_optional(epoch)))

    def leg(
        self,
        from_id: int,
        to_id: int,
        departure: Epoch,
        arrival: Epoch,
        *,
        slack_days: float = 0,
        rules: Rules | None = None,
        **keys: Any,
    ) -> Leg:
        """Flies one leg. Each epoch may move by the slack."""
        epochs = {"departureMjd2000": mjd2000(departure), "arrivalMjd2000": mjd2000(arrival), "slackDays": slack_days}
        answer = self._api.json("flyLeg", self._between(from_id, to_id, rules, keys) | epochs)
        leg = answer["leg"] or {}
        return Leg(
            answer["flown"],
            answer["reason"],
            leg.get("deltaVMps"),
            from_json(leg.get("burns", [])),
            from_json(answer["track"] or []),
            answer["mission"],
        )

    def leg_map(
        self,
        from_id: int,
        to_id: int,
        *,
        start: Epoch | None = None,
        end: Epoch | None = None,
        departures: int | None = None,
        durations: int | None = None,
        rules: Rules | None = None,
        **keys: Any,
    ) -> pd.DataFrame:
        """Estimates of a leg's Δv, with a row for each of so many departures and durations."""
        grid = {
            "startMjd2000": _optional(start),
            "endMjd2000": _optional(end),
            "departures": departures,
            "durations": durations,
        }
        answer = self._api.json("mapLeg", self._between(from_id, to_id, rules, keys) | grid)
        return from_json(
            {
                "departureMjd2000": departure,
                "durationDays": duration,
                "estimatedDeltaVMps": answer["estimatedDeltaVMps"][row][column],
                "forbiddenBy": answer["forbiddenBy"][row][column],
                "includesTow": answer["includesTow"],
            }
            for row, departure in enumerate(answer["departuresMjd2000"])
            for column, duration in enumerate(answer["durationsDays"])
        )

    def delete(self) -> None:
        """Deletes it for good, unless a plan or a contest uses it."""
        self._api.send("deleteCatalogue", hash=self.hash)

    def _between(self, from_id: int, to_id: int, rules: Rules | None, keys: Json) -> Json:
        return {
            "catalogue": self.hash,
            "fromId": plain(from_id),
            "toId": plain(to_id),
            "rules": rules_with(self._api, rules, keys),
        }


def _optional(epoch: Epoch | None) -> float | None:
    return None if epoch is None else mjd2000(epoch)
