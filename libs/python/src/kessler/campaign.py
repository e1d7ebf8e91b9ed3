"""A validated campaign: its tables, its files and its stress test."""

import html
import io
import zipfile
from pathlib import Path
from typing import Literal

import pandas as pd

from kessler._api import Api, Json
from kessler._folder import replace_plan
from kessler._frames import from_csv, from_json
from kessler._values import File

Format = Literal["xlsx", "csv", "oem", "oem1", "opm", "czml", "burns", "arcs"]

_MISSION_SUFFIXES = {
    "oem": ".oem",
    "oem1": "-v1.oem",
    "opm": ".opm",
    "czml": ".czml",
    "burns": "-burns.csv",
    "arcs": "-arcs.csv",
}


class Campaign:
    """A plan's best campaign when it was asked for, or a point of its front. `data` is its campaign.json."""

    def __init__(self, api: Api, plan_id: str, tag: str, data: Json, launches: int | None = None) -> None:
        self._api = api
        self._tag = tag
        self._point = launches
        self._tables: dict[str, pd.DataFrame] = {}
        self.plan_id = plan_id
        self.data = data
        self.launches: int = data["launches"]
        self.removed: int = data["removed"]
        self.spent_meur: float = data["spentMeur"]

    def table(self, name: str) -> pd.DataFrame:
        """A sheet of the workbook, less its row of totals. Each has a property below."""
        if name not in self._tables:
            self._tables[name] = from_csv(self.read(f"campaign-{name}.csv"))
        return self._tables[name].copy()

    @property
    def summary(self) -> pd.DataFrame:
        """One row, so that those of several campaigns can be put under one another."""
        return self.table("summary")

    @property
    def removals(self) -> pd.DataFrame:
        return self.table("removals")

    @property
    def disposal(self) -> pd.DataFrame:
        return self.table("disposal")

    @property
    def budgets(self) -> pd.DataFrame:
        return self.table("budgets")

    @property
    def masses(self) -> pd.DataFrame:
        return self.table("masses")

    @property
    def costs(self) -> pd.DataFrame:
        return self.table("costs")

    @property
    def front(self) -> pd.DataFrame:
        """What each number of launches buys. `at` opens a row."""
        return self.table("front")

    @property
    def legs(self) -> pd.DataFrame:
        return self.table("legs")

    @property
    def assumptions(self) -> pd.DataFrame:
        return self.table("assumptions")

    @property
    def rules(self) -> pd.DataFrame:
        return self.table("rules")

    def at(self, launches: int) -> "Campaign":
        """The campaign at the point of the plan's front that has so many launches."""
        data = self._api.json("getFrontPoint", id=self.plan_id, launches=launches, campaign=self._tag)
        return Campaign(self._api, self.plan_id, self._tag, data, launches)

    def stress(self, *, samples: int | None = None, seed: int | None = None) -> pd.DataFrame:
        """The stress test of a plan that has ended, with a row for each mission and delay of its start."""
        if self._point is not None:
            raise ValueError("a stress test is of a whole plan. Call stress() on its campaign, not on a point")
        report = self._api.json("runStressTest", id=self.plan_id, samples=samples, seed=seed)
        frame = from_json(
            {"mission": mission["file"], "plannedMps": mission["plannedMps"], "budgetMps": mission["budgetMps"]} | start
            for mission in report["missions"]
            for start in mission["starts"]
        )
        frame.attrs = {part: report[part] for part in ("samples", "seed", "assumptions")}
        return frame

    def read(self, name: str) -> bytes:
        """One download, such as report.html or mission-01.oem."""
        operation = "getCampaignFile" if self._point is None else "getFrontPointFile"
        return self._api.send(operation, id=self.plan_id, launches=self._point, name=name, campaign=self._tag).content

    def save(self, folder: File) -> Path:
        """Writes the folder that 'kessler plan' would, and the workbook. It replaces an earlier plan's files."""
        with zipfile.ZipFile(io.BytesIO(self.read("campaign.zip"))) as archive:
            files = {Path(name).name: archive.read(name) for name in archive.namelist()}
        target = Path(folder).expanduser()
        replace_plan(target, files | {name: self.read(name) for name in ("report.html", "campaign.xlsx")})
        return target

    def export(self, format: Format, folder: File) -> list[Path]:
        """Writes the files that 'kessler export --format' would."""
        files = [Path(folder).expanduser() / Path(name).name for name in self._names(format)]
        for file in files:
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(self.read(file.name))
        return files

    def _names(self, format: Format) -> list[str]:
        if format == "xlsx":
            return ["campaign.xlsx"]
        if format == "csv":
            names = self._api.json("listCampaignFiles", id=self.plan_id, campaign=self._tag)
            return [name for name in names if name.startswith("campaign-")]
        if format not in _MISSION_SUFFIXES:
            raise ValueError(f"there is no format {format!r}. Choose xlsx, csv, {', '.join(_MISSION_SUFFIXES)}")
        return [Path(mission["file"]).stem + _MISSION_SUFFIXES[format] for mission in self.data["missions"]]

    def _headline(self) -> str:
        launches = "1 launch" if self.launches == 1 else f"{self.launches} launches"
        risk = f", {self.data['risk']['share']:.2%} of the collision risk" if "risk" in self.data else ""
        return f"{self.removed} removed{risk}, with {launches} for {self.spent_meur:,.1f} MEUR"

    def __repr__(self) -> str:
        return f"<Campaign: {self._headline()}>"

    def _repr_html_(self) -> str:
        """How Jupyter shows it."""
        shown = self.removals[["mission", "id", "name", "mass_kg", "saved_alone_fragment_years", "arrival_utc"]]
        shown = shown.assign(arrival_utc=shown["arrival_utc"].dt.date).dropna(axis="columns", how="all")
        warnings = "".join(f"<p>Warning: {html.escape(text)}</p>" for text in self.data["warnings"])
        table = shown.to_html(index=False, na_rep="", max_rows=40, float_format="{:,.1f}".format)
        return f"<p><b>{self._headline()}</b></p>{warnings}{table}"
