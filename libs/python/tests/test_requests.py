"""How requests are repeated, against a scripted server that shows what a real one does only now and then."""

import json
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import httpx
import pytest

import kessler
from kessler import _api, client


@pytest.fixture
def pauses(monkeypatch):
    slept = []
    monkeypatch.setattr(_api.time, "sleep", slept.append)
    monkeypatch.setattr(_api.time, "monotonic", lambda: 1 + sum(slept))
    return slept


def scripted(*answers, patience_s=60):
    """The last answer is given again and again."""
    requests = []

    def handle(request):
        requests.append((request.headers.get("Idempotency-Key"), request.read()))
        answer = answers[min(len(requests), len(answers)) - 1]
        if isinstance(answer, Exception):
            raise answer
        return answer

    return _api.Api(httpx.Client(base_url="http://mock", transport=httpx.MockTransport(handle)), patience_s), requests


def problem(status, detail, **headers):
    headers["Content-Type"] = "application/problem+json"
    return httpx.Response(status, headers=headers, content=json.dumps({"detail": detail}))


def busy(retry_after):
    return problem(429, "the queue is full", **{"Retry-After": retry_after})


def test_a_post_waits_as_it_is_told_and_is_repeated_whole_with_its_key(pauses):
    api, requests = scripted(busy("7"), httpx.ReadError("lost"), httpx.Response(502), httpx.Response(201, json={}))

    api.send("uploadCatalogue", None, [("catalogue", ("a.tle", b"elements"))])
    api.send("uploadCatalogue", None, [("catalogue", ("a.tle", b"elements"))])

    assert pauses == [7, 1, 1]
    first_key, first_body = requests[0]
    assert first_key
    assert b"elements" in first_body
    assert requests[:4] == [requests[0]] * 4
    assert requests[4][0] not in (first_key, None)


def test_retry_after_may_be_a_date(pauses):
    later = format_datetime(datetime.now(UTC) + timedelta(seconds=50), usegmt=True)
    api, _ = scripted(busy(later), busy("soon"), httpx.Response(200, json=[]))

    api.send("listPlans")

    assert pauses == [pytest.approx(45, abs=5), 1]


def test_patience_ends_with_the_last_cause(pauses):
    with pytest.raises(kessler.RefusalError, match="the queue is full"):
        scripted(busy("25"))[0].send("listPlans")
    assert pauses == [25, 25]
    with pytest.raises(kessler.UnreachableError, match="kessler up"):
        scripted(httpx.ConnectError("refused"))[0].send("listPlans")


@pytest.mark.parametrize(
    ("answer", "cure"),
    [
        (problem(422, "seed is wrong. Mend it"), "Mend it"),
        (problem(401, "this is not the API token"), "KESSLER_API_TOKEN"),
        (httpx.Response(401, text="<html>"), "KESSLER_LOGIN"),
        (httpx.Response(301), "301 Moved Permanently. Check the address"),
    ],
)
def test_a_refusal_is_not_repeated(answer, cure):
    api, requests = scripted(answer)

    with pytest.raises(kessler.RefusalError, match=cure):
        api.send("createPlan", {})
    assert len(requests) == 1


def test_a_failed_plan_says_why():
    status = {"state": "failed", "endedAt": "now", "error": "out of memory", "validated": None, "warning": None}

    with pytest.raises(kessler.NoCampaignError, match="plan p failed: out of memory"):
        kessler.Plan(scripted(httpx.Response(200, json=status))[0], "p").wait()


def test_a_notebook_below_a_clone_finds_its_stack(tmp_path, monkeypatch):
    (tmp_path / ".kessler").mkdir()
    (tmp_path / ".kessler/stack.json").write_text('{"members": [{"part": "PLANNER", "port": 24680}]}')
    (tmp_path / "examples").mkdir()
    monkeypatch.chdir(tmp_path / "examples")
    monkeypatch.delenv("KESSLER_STATE_DIR", raising=False)

    assert client._local_url() == "http://127.0.0.1:24680"
