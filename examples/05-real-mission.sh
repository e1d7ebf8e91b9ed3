#!/usr/bin/env bash
# Asks what 200 MEUR buys, into out/example-05, then checks, exports and stresses the answer.
# Name a folder from 'kessler fetch' to plan in the real sky. With none, it invents a sky and needs no network.
# It uses the stack of 'kessler up' if one runs, and else starts its own.
set -euo pipefail
kessler=$(dirname "$0")/../kessler
out=out/example-05

if [ $# -gt 0 ]; then
    sky=$1
    search=(--time 2m)
else
    # The invented sky is dated 2060, and the window opens then.
    sky=out/example-05-sky
    mkdir -p "$sky"
    "$kessler" catalogue generate --whole-sky --out "$sky/invented.csv"
    # To be quick, it takes one step among the 24 heaviest stages. All the other objects remain their partners.
    search=(--name "HEAVY R/B" --steps 1 --param population=2)
fi

"$kessler" risk --sky "$sky" --top 5
"$kessler" plan --sky "$sky" --budget 200 "${search[@]}" --out "$out"

# The folder holds its catalogue, population and rules, so the other commands need nothing more.
# --front 1 takes the point of the front that has one launch.
"$kessler" validate --front 1 "$out"
"$kessler" export --front 1 --format arcs "$out"
"$kessler" stress --samples 20 --no-fly "$out"
