#!/usr/bin/env bash
# Plans a small campaign over REST, saves its mission files in out/example-01, and has them validated again.
# Needs curl, jq and a running stack ('kessler up').
set -euo pipefail
url=${KESSLER_URL:-http://127.0.0.1:8080}
out=out/example-01

# Calls the path with these options of curl. A refusal goes to standard error, and ends the script.
api() {
    local answer
    answer=$(curl -sS --fail-with-body ${KESSLER_API_TOKEN:+--oauth2-bearer "$KESSLER_API_TOKEN"} "${@:2}" "$url$1") ||
        { echo "$answer" >&2; exit 1; }
    echo "$answer"
}

# A catalogue is named by its hash. For a file of your own:
#   api /catalogues -H 'Content-Type: application/octet-stream' --data-binary @debris.tle
catalogue=$(api /catalogues/generated --json '{"size": 6, "seed": 1}' | jq -er .hash)

# For a real job, give "timeLimitSeconds" in place of the step limit.
plan=$(api /plans --json "{\"catalogue\": \"$catalogue\", \"stepLimit\": 2}" | jq -er .id)

# The stream of events ends with the plan.
curl -sS --no-buffer "$url/plans/$plan/events" | sed -n 's/^data: *//p' |
    jq -r '"\(.state): estimate \(.estimated.costMeur), validated \(.validated.costMeur)"' | uniq

mkdir -p "$out"
rm -f "$out"/mission-*.txt
api "/plans/$plan/files/campaign.json" >"$out/campaign.json"
missions=()
for file in $(jq -r '.missions[].file' "$out/campaign.json"); do
    api "/plans/$plan/files/$file" >"$out/$file"
    missions+=(--form "missions=@$out/$file")
done

api /validations --form "catalogue=$catalogue" "${missions[@]}" |
    jq -r '"valid: \(.valid), removed: \(.removed), cost: \(.costMeur) MEUR"'
