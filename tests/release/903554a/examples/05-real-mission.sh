#!/usr/bin/env bash
# Plans one launch to six invented rocket stages, into out/example-05, then checks, exports and stresses it.
# It uses the stack of 'kessler up' if one runs, and else starts its own.
set -euo pipefail
examples=$(dirname "$0")
kessler=$examples/../kessler
out=out/example-05

# For a real job, give --time in place of the step limit and the population.
"$kessler" plan --catalogue "$examples/stages/stages.tle" --objects "$examples/stages/masses.csv" \
    --rules "$examples/stages/rules.yaml" --steps 1 --param population=2 --out "$out"

# The folder holds its catalogue and rules, so the other commands need nothing more.
"$kessler" validate "$out"
"$kessler" export --format arcs "$out"
"$kessler" stress --samples 20 --no-fly "$out"
