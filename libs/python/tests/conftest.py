"""A real stack, and a client whose every exchange is held to the OpenAPI document that the stack serves."""

import json
import os
import random
import subprocess
from pathlib import Path

import pytest
from document import Document

import kessler

ROOT = Path(__file__).parents[3]
STAGES = ROOT / "examples/stages"

# A search that is over in a moment, and that gives a campaign however loaded the machine is.
LIGHT = {"step_limit": 1, "parameters": {"population": 2, "iterations": 500}}


def command(*arguments):
    done = subprocess.run([ROOT / "kessler", *map(str, arguments)], capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="session")
def stack(tmp_path_factory):
    """The report of 'kessler up'. The Maven build lends its own stack, by naming its state in TEST_STACK."""
    lent = os.environ.get("TEST_STACK")
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("KESSLER_URL", raising=False)
        patch.setenv("KESSLER_STATE_DIR", lent or str(tmp_path_factory.mktemp("stack") / "state"))
        try:
            yield json.loads(command("up", "--json", *([] if lent else ["--port", random.randrange(20_000, 32_000)])))
        finally:
            if not lent:
                command("down")


@pytest.fixture(scope="session")
def document(stack):
    return Document(stack["url"])


@pytest.fixture(scope="session")
def k(stack, document):
    with kessler.connect() as client:
        client._api.http.event_hooks["response"] = [document.check]
        yield client


@pytest.fixture(scope="session")
def stages(k):
    return k.add_catalogue(STAGES / "stages.tle", objects=STAGES / "masses.csv")


@pytest.fixture(scope="session")
def campaign(k, stages):
    return k.plan(stages, rules=STAGES / "rules.yaml", max_kits=2, name="<i>Stages</i>", **LIGHT).wait()


@pytest.fixture(scope="session")
def invented(k):
    return k.generate_catalogue(4, seed=26)
