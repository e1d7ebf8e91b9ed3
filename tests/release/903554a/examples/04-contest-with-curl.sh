#!/usr/bin/env bash
# Opens a contest, enters a team, and submits the missions that example 01 saved.
# Needs curl, jq and a running stack ('kessler up').
set -euo pipefail
url=${KESSLER_URL:-http://127.0.0.1:8080}
campaign=out/example-01
token=${KESSLER_API_TOKEN:-}

# Calls the path with these options of curl. A refusal goes to standard error, and ends the script.
api() {
    local answer
    answer=$(curl -sS --fail-with-body ${token:+--oauth2-bearer "$token"} "${@:2}" "$url$1") ||
        { echo "$answer" >&2; exit 1; }
    echo "$answer"
}

# The organiser opens the contest for a day, and issues a team's token.
terms=$(jq '{name: "Example contest", catalogue, closesAt: (now + 86400 | todate)}' "$campaign/campaign.json")
contest=$(api /contests --json "$terms" | jq -er .id)
token=$(api "/contests/$contest/teams" --json '{"name": "Blue team"}' | jq -er .token)

# The team submits its missions one at a time.
for mission in "$campaign"/mission-*.txt; do
    api "/contests/$contest/missions?file=$(basename "$mission")" \
        -H 'Content-Type: application/octet-stream' --data-binary "@$mission" | jq -r '"\(.file): \(.status)"'
done

api "/contests/$contest/leaderboard" | jq -r '.teams[] | "\(.rank) \(.name): \(.scoreMeur) MEUR, \(.removed) removed"'
