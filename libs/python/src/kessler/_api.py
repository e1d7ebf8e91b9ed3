"""The server's operations by their ids, and how a request is sent and repeated."""

import time
import uuid
from collections.abc import Mapping
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import quote

import httpx

from kessler.errors import KesslerError, RefusalError, UnreachableError

Json = dict[str, Any]
Parts = list[tuple[str, tuple[str | None, bytes]]]

OPERATIONS = {
    "uploadCatalogue": "POST /catalogues",
    "generateCatalogue": "POST /catalogues/generated",
    "listCatalogues": "GET /catalogues",
    "getCatalogue": "GET /catalogues/{hash}",
    "deleteCatalogue": "DELETE /catalogues/{hash}",
    "listObjects": "GET /catalogues/{hash}/objects",
    "uploadPopulation": "POST /populations",
    "getPopulation": "GET /populations/{hash}",
    "rankByRisk": "GET /populations/{hash}/risk",
    "listPresets": "GET /rules",
    "listRuleKeys": "GET /rules/keys",
    "checkRules": "POST /rules",
    "createPlan": "POST /plans",
    "listPlans": "GET /plans",
    "getPlan": "GET /plans/{id}",
    "stopPlan": "DELETE /plans/{id}",
    "deletePlan": "DELETE /plans/{id}/data",
    "getPlanHistory": "GET /plans/{id}/history",
    "getCampaign": "GET /plans/{id}/best",
    "listCampaignFiles": "GET /plans/{id}/files",
    "getCampaignFile": "GET /plans/{id}/files/{name}",
    "getFrontPoint": "GET /plans/{id}/front/{launches}",
    "getFrontPointFile": "GET /plans/{id}/front/{launches}/{name}",
    "runStressTest": "POST /plans/{id}/stress",
    "createSweep": "POST /sweeps",
    "getSweep": "GET /sweeps/{id}",
    "stopSweep": "DELETE /sweeps/{id}",
    "listSweepFiles": "GET /sweeps/{id}/files",
    "getSweepFile": "GET /sweeps/{id}/files/{name}",
    "flyLeg": "POST /legs",
    "mapLeg": "POST /legs/map",
    "validateCampaign": "POST /validations",
}

# 502 and 504 are a proxy's words for a planner that is away.
_BUSY_OR_AWAY = {429, 502, 503, 504}
_USUAL_PAUSE_S = 1.0
_LEAST_PAUSE_S = 0.1
_CONNECT_S = 10
_ANSWER_S = 180


class Api:
    def __init__(self, http: httpx.Client, patience_s: float) -> None:
        self.http = http
        self.patience_s = patience_s

    def json(self, operation: str, body: Json | None = None, parts: Parts | None = None, /, **values: Any) -> Any:
        return self.send(operation, body, parts, **values).json()

    def send(
        self, operation: str, body: Json | None = None, parts: Parts | None = None, /, **values: Any
    ) -> httpx.Response:
        """The values fill the operation's path, and the rest are its query. One that is None is left out."""
        method, template = OPERATIONS[operation].split()
        in_path = {name: quote(str(value), safe="") for name, value in values.items() if f"{{{name}}}" in template}
        request = self.http.build_request(
            method,
            template.format(**in_path),
            params={name: value for name, value in _given(values).items() if name not in in_path},
            json=None if body is None else _given(body),
            files=parts,
            headers={"Idempotency-Key": str(uuid.uuid4())} if method == "POST" else None,
            # The server works on a POST until it has the answer, which for a stress test can take many minutes.
            timeout=httpx.Timeout(_ANSWER_S, connect=_CONNECT_S, read=None if method == "POST" else _ANSWER_S),
        )
        answer = self._persist(request)
        if not answer.is_success:
            raise _refusal(answer)
        return answer

    def _persist(self, request: httpx.Request) -> httpx.Response:
        """Sends the same request, with the same key, until it is answered or the patience is used up."""
        deadline = None
        while True:
            try:
                answer = self.http.send(request)
                if answer.status_code not in _BUSY_OR_AWAY:
                    return answer
                pause_s = _retry_after_s(answer)
                failure: KesslerError = _refusal(answer)
            except httpx.TransportError as error:
                pause_s = _USUAL_PAUSE_S
                failure = UnreachableError(
                    f"no answer from {self.http.base_url} ({error or type(error).__name__})."
                    " Start a stack with './kessler up', or set KESSLER_URL to a server's address"
                )
            deadline = deadline or time.monotonic() + self.patience_s
            if time.monotonic() + pause_s > deadline:
                raise failure
            time.sleep(pause_s)


def _given(values: Mapping[str, Any]) -> Json:
    return {name: value for name, value in values.items() if value is not None}


def _retry_after_s(answer: httpx.Response) -> float:
    text = answer.headers.get("Retry-After", "")
    try:
        seconds = int(text) if text.isdigit() else (parsedate_to_datetime(text) - datetime.now(UTC)).total_seconds()
    except (TypeError, ValueError):
        return _USUAL_PAUSE_S
    return max(seconds, _LEAST_PAUSE_S)


def _refusal(answer: httpx.Response) -> RefusalError:
    status = answer.status_code
    if answer.headers.get("Content-Type", "").startswith("application/problem+json"):
        problem = answer.json()
        if status == 401:
            problem["detail"] += ". In Python, set KESSLER_API_TOKEN or give connect() the token"
        return RefusalError(status, problem)
    cure = "Set KESSLER_LOGIN to USER:PASSWORD for its proxy" if status == 401 else "Check the address, and any proxy"
    return RefusalError(status, {"detail": f"{answer.url} answered {status} {answer.reason_phrase}. {cure}"})
