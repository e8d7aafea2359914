#!/bin/sh
# Draw a question, mark an answer and fetch the key, with curl and jq:
#   GATESMITH_URL=http://127.0.0.1:8000 GATESMITH_KEY=gsk_... sh client.sh "6.41 kPa"
set -eu

gatesmith() {
  path=$1
  shift
  if reply=$(curl -sS --fail-with-body -H "Authorization: Bearer $GATESMITH_KEY" \
    -H "Content-Type: application/json" "$GATESMITH_URL/api/v1$path" "$@"); then
    printf '%s' "$reply"
  else
    printf '%s\n' "$reply" >&2
    return 1
  fi
}

# Leave the seed out for a real student. Keep the token with their attempt.
variant=$(gatesmith /variants -d '{"question": "pressure-drop", "seed": 7}')
token=$(printf '%s' "$variant" | jq -r .token)
printf '%s' "$variant" | jq -r .html

# jq writes the JSON, so that whatever the student typed stays text.
answer=$(jq -n --arg token "$token" --arg response "${1-}" '{token: $token, response: $response}')
verdict=$(gatesmith /grade -d "$answer")
printf '%s' "$verdict" | jq -r '"\(.status): \(.marks) of \(.max_marks). \(.feedback)"'

solution=$(gatesmith "/variants/$token/solution")
printf '%s' "$solution" | jq -r '"Accepted: \(.key.ranges[0] | join(" to ")) \(.unit)"'
