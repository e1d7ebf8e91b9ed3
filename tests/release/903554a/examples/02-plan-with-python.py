#!/usr/bin/env python3
"""Asks which debris two launches can remove, follows the plan, and flies one of its legs again with some slack.

Needs only Python's standard library and a running stack ('kessler up').
Give it a catalogue file in any format, or none for a small generated one.
"""

import json
import os
import sys
from http.client import HTTPResponse
from pathlib import Path
from typing import Any, Union
from urllib.error import HTTPError
from urllib.request import Request, urlopen

URL = os.environ.get("KESSLER_URL", "http://127.0.0.1:8080")
RULES = "max_launches: 2"  # YAML; what it leaves out is as in the preset "kessler"


def call(path: str, body: Union[dict[str, Any], bytes, None] = None) -> HTTPResponse:
    """GETs the path, or POSTs the body to it. A refusal ends the script with the server's reason."""
    is_json = isinstance(body, dict)
    request = Request(URL + path, json.dumps(body).encode() if isinstance(body, dict) else body)
    request.add_header("Content-Type", "application/json" if is_json else "application/octet-stream")
    if token := os.environ.get("KESSLER_API_TOKEN"):
        request.add_header("Authorization", f"Bearer {token}")
    try:
        return urlopen(request)
    except HTTPError as refusal:
        sys.exit(json.load(refusal)["detail"])


def follow(plan_id: str) -> None:
    """Prints each better estimate until the plan ends."""
    shown = None
    for line in call(f"/plans/{plan_id}/events"):
        if line.startswith(b"data:"):
            estimated = json.loads(line.removeprefix(b"data:"))["estimated"]
            if estimated and estimated != shown:
                print(f"estimate {estimated['costMeur']:.2f} MEUR, {estimated['removed']} removed")
                shown = estimated


def main() -> None:
    if len(sys.argv) > 1:
        catalogue = json.load(call("/catalogues", Path(sys.argv[1]).read_bytes()))["hash"]
    else:
        catalogue = json.load(call("/catalogues/generated", {"size": 8, "seed": 1}))["hash"]

    # For a real job, give "timeLimitSeconds" in place of the step limit.
    plan_id = json.load(call("/plans", {"catalogue": catalogue, "rules": RULES, "stepLimit": 2}))["id"]
    follow(plan_id)

    campaign = json.load(call(f"/plans/{plan_id}/best"))
    for mission in campaign["missions"]:
        ids = [visit["id"] for visit in mission["visits"]]
        print(f"{mission['file']}: from {mission['startUtc'][:10]}, debris {ids}, {mission['deltaVMps']:.0f} m/s")
    print(f"left in orbit: {[debris['id'] for debris in campaign['left']]}")
    print(f"validated cost {campaign['costMeur']:.2f} MEUR")

    legs = [leg for mission in campaign["missions"] for leg in mission["legs"]]
    if legs:
        dearest = max(legs, key=lambda leg: leg["deltaVMps"])
        question = {key: dearest[key] for key in ("fromId", "toId", "departureMjd2000", "arrivalMjd2000")}
        answer = json.load(call("/legs", {"catalogue": catalogue, "slackDays": 0.5, **question}))
        outcome = f"{answer['leg']['deltaVMps']:.1f} m/s" if answer["flown"] else answer["reason"]
        print(f"the dearest leg, of {dearest['deltaVMps']:.1f} m/s, with half a day of slack: {outcome}")


if __name__ == "__main__":
    main()
