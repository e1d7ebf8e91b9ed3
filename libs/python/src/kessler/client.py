"""The way to a server, and all that starts there."""

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import httpx
import pandas as pd

from kessler._api import Api, Json, Parts
from kessler._folder import missions_in
from kessler._frames import from_json
from kessler._values import Files, Rules, parts, paths, plain, query, rules_with, spelled, text_of
from kessler.catalogue import Catalogue, Population
from kessler.errors import UnreachableError
from kessler.plan import Plan, Sweep

_USUAL_URL = "http://127.0.0.1:8080"
_PLANS_A_PAGE = 1000


def connect(
    url: str | None = None, *, token: str | None = None, login: str | None = None, patience_s: float = 300
) -> "Client":
    """Connects to `url`, or KESSLER_URL, or the stack of 'kessler up'.

    The token defaults to KESSLER_API_TOKEN, and a proxy's login, as USER:PASSWORD, to KESSLER_LOGIN. Each later request
    is repeated for `patience_s` while the server is busy or away.
    """
    address = httpx.URL(url or os.environ.get("KESSLER_URL") or _local_url())
    if address.scheme not in ("http", "https"):
        raise ValueError(f"'{address}' is no server's address. Write one such as {_USUAL_URL}")
    token = (token or os.environ.get("KESSLER_API_TOKEN", "")).strip()
    user, _, password = (login or os.environ.get("KESSLER_LOGIN", "")).partition(":")
    http = httpx.Client(
        base_url=address,
        headers={"Kessler-Token": token} if token else None,
        auth=(user, password) if user else None,
        # A site's HTTP_PROXY cannot reach this machine's loopback.
        trust_env=address.host not in ("127.0.0.1", "localhost", "::1"),
    )
    if "json" not in Api(http, 0).send("listPresets").headers.get("Content-Type", ""):
        raise UnreachableError(f"{address} is another program's. Set KESSLER_URL to what './kessler up' prints")
    return Client(Api(http, patience_s))


def _local_url() -> str:
    """A stack's state is in the clone that it was started from, or in the home folder."""
    chosen = os.environ.get("KESSLER_STATE_DIR")
    usual = [folder / ".kessler" for folder in (Path.cwd(), *Path.cwd().parents, Path.home())]
    for folder in [Path(chosen)] if chosen else usual:
        if os.access(folder / "stack.json", os.R_OK):
            members = json.loads((folder / "stack.json").read_bytes())["members"]
            port = next(member["port"] for member in members if member["part"].lower() == "planner")
            return f"http://127.0.0.1:{port:d}"
    return _USUAL_URL


@dataclass(frozen=True)
class Validation:
    """The validator's verdict. `data` is its whole report."""

    valid: bool
    failures: pd.DataFrame
    data: Json

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"<Validation: {'valid' if self.valid else 'not valid: see its failures'}>"


class Client:
    """A server, from `connect`."""

    def __init__(self, api: Api) -> None:
        self._api = api
        self.url = str(api.http.base_url).rstrip("/")

    def __repr__(self) -> str:
        return f"<Kessler at {self.url}>"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._api.http.close()

    def add_catalogue(self, files: Files, *, objects: Files = (), name: str | None = None, **filters: Any) -> Catalogue:
        """Stores files of elements, joined with tables of `objects`, such as masses.

        The filters are those of POST /catalogues, as in min_mass_kg=500, type=["stage"] or skip_bad=True.
        """
        form = parts("catalogue", files)
        options = query({"name": name or _name_of(form), **filters})
        return Catalogue(
            self._api, self._api.json("uploadCatalogue", None, form + parts("objects", objects), **options)
        )

    def add_population(
        self, files: Files, *, objects: Files = (), partners: Files = (), name: str | None = None, **filters: Any
    ) -> Population:
        """Stores the whole sky, from files of elements or a folder of 'kessler fetch'.

        Here the filters choose only the targets: every object stays a partner in collisions.
        """
        given = paths(files)
        sky = [file for path in given if path.is_dir() for file in sorted(path.iterdir()) if file.is_file()]
        form = parts("catalogue", [path for path in given if not path.is_dir()]) + parts("sky", sky)
        form += parts("objects", objects) + parts("population", partners)
        options = query({"name": name or (given[0].resolve().name if given else None), **filters})
        return Population(self._api, self._api.json("uploadPopulation", None, form, **options))

    def generate_catalogue(self, size: int | None = None, seed: int | None = None) -> Catalogue:
        """Invented objects like GTOC9's. With no size and seed, the built-in ones."""
        return Catalogue(self._api, self._api.json("generateCatalogue", plain({"size": size, "seed": seed})))

    def catalogues(self) -> pd.DataFrame:
        return from_json(self._api.json("listCatalogues"), ["hash", "name", "size", "createdAt"])

    def get_catalogue(self, hash: str) -> Catalogue:
        return Catalogue(self._api, self._api.json("getCatalogue", hash=hash))

    def get_population(self, hash: str) -> Population:
        return Population(self._api, self._api.json("getPopulation", hash=hash))

    def rule_keys(self) -> pd.DataFrame:
        """Every key of the rules, with its meaning and its value in each preset."""
        presets = self._api.json("listPresets")
        keys = from_json(self._api.json("listRuleKeys"))
        return keys.assign(**{preset["name"]: keys["name"].map(preset["values"].get) for preset in presets})

    def plan(
        self,
        targets: Catalogue | Population,
        *,
        rules: Rules | None = None,
        population: Population | None = None,
        name: str | None = None,
        time_limit_s: float | None = None,
        step_limit: int | None = None,
        seed: int | None = None,
        strategy: str | None = None,
        parameters: Mapping[str, float] | None = None,
        start_from: Files = (),
        **keys: Any,
    ) -> Plan:
        """Starts a plan. `rules` is a preset's name, a file or a mapping, and other keywords change its keys.

        A step limit takes the place of the time limit, and the seed then decides the campaign. `start_from` is the
        folder, or the mission files, of a campaign whose search is to go on.
        """
        request = self._request(
            targets, rules, population, name, time_limit_s, step_limit, seed, strategy, parameters, start_from, **keys
        )
        return Plan(self._api, self._api.json("createPlan", request)["id"])

    def sweep(self, targets: Catalogue | Population, key: str, values: Iterable[Any], **options: Any) -> Sweep:
        """Starts a plan for each value of one key of the rules. The options are those of `plan`."""
        request = {"plan": self._request(targets, **options), "key": key, "values": list(map(spelled, values))}
        return Sweep(self._api, self._api.json("createSweep", request))

    def plans(self) -> pd.DataFrame:
        """The status of the newest thousand plans."""
        statuses = self._api.json("listPlans", limit=_PLANS_A_PAGE)
        rows = ({name: value for name, value in status.items() if value is not None} for status in statuses)
        return from_json(rows, ["id", "name", "state", "createdAt"])

    def get_plan(self, id: str) -> Plan:
        return Plan(self._api, self._api.json("getPlan", id=id)["id"])

    def get_sweep(self, id: str) -> Sweep:
        return Sweep(self._api, self._api.json("getSweep", id=id))

    def validate(
        self, missions: Files, *, catalogue: Catalogue | None = None, rules: Rules | None = None, **keys: Any
    ) -> Validation:
        """Checks mission files, or a folder of them, as one campaign. A plan's folder has its catalogue and rules."""
        files = _mission_files(missions)
        if not files:
            raise ValueError("no mission file is named. Give some, or their folder")
        saved = files[0].parent
        form = parts("missions", files)
        if catalogue:
            form.append(("catalogue", (None, catalogue.hash.encode())))
        elif (saved / "catalogue.csv").is_file():
            form += parts("catalogueFile", saved / "catalogue.csv")
        else:
            raise FileNotFoundError(f"{saved} has no catalogue.csv. Give the missions' objects as catalogue=")
        if rules is None and (saved / "rules.yaml").is_file():
            rules = saved / "rules.yaml"
        if given := rules_with(self._api, rules, keys):
            form.append(
                ("rules", ("rules", (given if isinstance(given, str) else json.dumps(given, indent=1)).encode()))
            )
        report = self._api.json("validateCampaign", None, form)
        failures = [failure for part in (*report["missions"], report) for failure in part["failures"]]
        return Validation(report["valid"], from_json(failures, ["file", "line", "check", "message"]), report)

    def _request(
        self,
        targets: Catalogue | Population,
        rules: Rules | None = None,
        population: Population | None = None,
        name: str | None = None,
        time_limit_s: float | None = None,
        step_limit: int | None = None,
        seed: int | None = None,
        strategy: str | None = None,
        parameters: Mapping[str, float] | None = None,
        start_from: Files = (),
        **keys: Any,
    ) -> Json:
        if not isinstance(targets, Catalogue | Population):
            raise TypeError(f"a plan needs stored objects, not {targets!r}. Give what add_catalogue() returns")
        sky = population or (targets if isinstance(targets, Population) else None)
        earlier = [{"file": file.name, "text": text_of(file)} for file in _mission_files(start_from)]
        request = {
            "catalogue": targets.hash if isinstance(targets, Catalogue) else None,
            "population": sky.hash if sky else None,
            "rules": rules_with(self._api, "chemical" if sky and rules is None else rules, keys),
            "name": name,
            "timeLimitSeconds": time_limit_s,
            "stepLimit": step_limit,
            "seed": seed,
            "strategy": strategy,
            "parameters": parameters,
            "startFrom": earlier or None,
        }
        return {member: plain(value) for member, value in request.items() if value is not None}


def _name_of(form: Parts) -> str | None:
    return form[0][1][0] if form else None


def _mission_files(given: Files) -> list[Path]:
    files = []
    for path in paths(given):
        found = missions_in(path) if path.is_dir() else [path]
        if not found:
            raise FileNotFoundError(f"{path} holds no file such as mission-01.json. Name a plan's folder")
        files += found
    return files
