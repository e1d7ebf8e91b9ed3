"""Plans and sweeps, which run on the server, and the wait for them."""

import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Never

import pandas as pd
from tqdm import tqdm

from kessler._api import Api, Json
from kessler._frames import from_csv, from_json
from kessler._values import File
from kessler.campaign import Campaign
from kessler.errors import NoCampaignError

_POLL_S = 0.5


class Plan:
    """A plan on the server. It runs on whether or not this program does."""

    def __init__(self, api: Api, id: str) -> None:
        self._api = api
        self.id = id

    def __repr__(self) -> str:
        return f"<Plan {self.id}>"

    def status(self) -> Json:
        return dict(self._api.json("getPlan", id=self.id))

    def wait(self, *, progress: bool = True) -> Campaign:
        """Waits for the end. An interrupt stops the plan and keeps its best; a second skips its last flights."""
        [status] = _follow(lambda: [self.status()], self.stop, progress)
        if status["state"] == "failed":
            kept = ". best() gives the campaign that it had" if status["validated"] else ""
            raise NoCampaignError(f"plan {self.id} failed: {status['error']}{kept}")
        if not status["validated"]:
            cause = status["warning"] or "It ended before one was flown. Let it run for longer"
            raise NoCampaignError(f"plan {self.id} has no validated campaign. {cause}")
        return self.best()

    def best(self) -> Campaign:
        """The best validated campaign so far."""
        answer = self._api.send("getCampaign", id=self.id)
        # A proxy that compresses the answer marks its tag as weak.
        return Campaign(self._api, self.id, answer.headers["ETag"].removeprefix("W/").strip('"'), answer.json())

    def history(self) -> pd.DataFrame:
        """The estimated and the validated cost against running time."""
        return from_json(self._api.json("getPlanHistory", id=self.id), ["elapsedSeconds", "kind", "costMeur"])

    def stop(self, now: bool = False) -> None:
        """Has it fly its latest plan and end or, with `now`, just end."""
        self._api.send("stopPlan", id=self.id, now=now)

    def delete(self) -> None:
        """Deletes a plan that has ended, with its results, for good."""
        self._api.send("deletePlan", id=self.id)


class Sweep:
    """A plan for each value of one rule. `plans` has them by the value's text."""

    def __init__(self, api: Api, status: Json) -> None:
        self._api = api
        self.id: str = status["id"]
        self.key: str = status["key"]
        self.plans: dict[str, Plan] = {point["value"]: Plan(api, point["plan"]["id"]) for point in status["points"]}

    def __repr__(self) -> str:
        return f"<Sweep {self.id} of {self.key}: {', '.join(self.plans)}>"

    def wait(self, *, progress: bool = True) -> "Sweep":
        """Waits as a plan does. One with no campaign raises nothing: its row of the summary has only its state."""
        _follow(self._statuses, self.stop, progress)
        return self

    def table(self, name: str) -> pd.DataFrame:
        """One of a campaign's tables, with the rows of all the plans so far, each led by its value."""
        return from_csv(self._read(f"sweep-{name}.csv"))

    @property
    def summary(self) -> pd.DataFrame:
        return self.table("summary")

    def save(self, folder: File) -> Path:
        """Writes sweep.xlsx, and each of its sheets as CSV."""
        target = Path(folder).expanduser()
        target.mkdir(parents=True, exist_ok=True)
        for name in self._api.json("listSweepFiles", id=self.id):
            (target / Path(name).name).write_bytes(self._read(name))
        return target

    def stop(self, now: bool = False) -> None:
        """Stops every plan, and keeps the best of each."""
        self._api.send("stopSweep", id=self.id)
        for plan in self.plans.values() if now else ():
            plan.stop(now)

    def _statuses(self) -> list[Json]:
        return [point["plan"] for point in self._api.json("getSweep", id=self.id)["points"]]

    def _read(self, name: str) -> bytes:
        return self._api.send("getSweepFile", id=self.id, name=name).content


def _follow(statuses: Callable[[], list[Json]], stop: Callable[[bool], None], progress: bool) -> list[Json]:
    """Polls until all have ended. A third interrupt is the caller's."""
    with tqdm(total=1, disable=not progress, bar_format="{percentage:3.0f}%|{bar:20}| {elapsed} {desc}") as bar:
        for now in (False, True):
            try:
                return _poll(statuses, bar)
            except KeyboardInterrupt:
                stop(now)
                then = "stop waiting" if now else "skip the last flights"
                bar.write(f"Stopping, and keeping the best so far. Interrupt again to {then}", file=sys.stderr)
        return _poll(statuses, bar)


def _poll(statuses: Callable[[], list[Json]], bar: "tqdm[Never]") -> list[Json]:
    while True:
        latest = statuses()
        waiting = [status for status in latest if not status["endedAt"]]
        bar.n = sum(map(_share_done, latest)) / len(latest)
        bar.set_description_str(_doing((waiting or latest)[0]))
        if not waiting:
            return latest
        time.sleep(_POLL_S)


def _share_done(status: Json) -> float:
    if status["endedAt"]:
        return 1
    if status["stepLimit"]:
        return float(min(0.99, status["figures"].get("steps", 0) / status["stepLimit"]))
    return float(min(0.99, status["elapsedSeconds"] / status["timeLimitSeconds"]))


def _doing(status: Json) -> str:
    best = status["validated"]
    parts = [
        status["phase"] if status["state"] == "running" else status["state"],
        best and f"validated: {best['removed']} removed, launches: {best['launches']}",
        status["warning"],
    ]
    return "; ".join(filter(None, parts))
