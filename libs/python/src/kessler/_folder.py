"""A plan's folder, as the kessler command reads and writes it."""

import json
import re
from collections.abc import Mapping
from pathlib import Path

_MISSION = re.compile(r"mission-(?!.*-(burns|arcs)\.csv$).*\.(txt|json|csv|tsv|xlsx?|ods)", re.IGNORECASE)
_OF_EVERY_PLAN = {"campaign.json", "catalogue.csv", "rules.yaml", "report.html", "campaign.xlsx"}
_OF_A_POPULATION = {"population.csv", "sources.txt"}


def missions_in(folder: Path) -> list[Path]:
    return sorted(file for file in folder.iterdir() if _MISSION.fullmatch(file.name))


def replace_plan(folder: Path, files: Mapping[str, bytes]) -> None:
    """An earlier plan's files go, since a mission that stayed would count as part of this one. No other file does."""
    folder.mkdir(parents=True, exist_ok=True)
    earlier = _earlier_names(folder)
    for file in [*(folder / name for name in files), *missions_in(folder)]:
        if file.exists() and file.name not in earlier:
            raise FileExistsError(f"{file} is not from an earlier plan. Move it, or save to another folder")
    for file in folder.iterdir():
        if file.name in earlier and file.name not in files:
            file.unlink()
    # In order of name campaign.json is first. It marks the rest as a plan's, even if they are never all written.
    for name in sorted(files):
        (folder / name).write_bytes(files[name])


def _earlier_names(folder: Path) -> set[str]:
    try:
        campaign = json.loads((folder / "campaign.json").read_bytes())
        missions = {mission["file"] for mission in campaign["missions"]}
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return set()
    return missions | _OF_EVERY_PLAN | (_OF_A_POPULATION if "risk" in campaign else set())
