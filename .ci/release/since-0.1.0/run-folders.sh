# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# Run folders that the release stored open whole: finished, killed and repeated, for each study in this folder.

# Usage: expect_stored_results FOLDER FILE, where the file holds what the release printed.
expect_stored_results() {
  local paid
  paid=$(wc -l <"$CALLS")
  find "$1" -name report.html -delete
  run "$new" resume "$1" --json
  expect_same_results "$2"
  [ "$(wc -l <"$CALLS")" = "$paid" ] || fail "$1 had finished, but called the simulator"
  # Each run has a report, and so has the parent of several.
  find "$1" -name study.toml | while read -r study; do
    [ -s "${study%/*}/report.html" ] || fail "${study%/*} lacks a report"
  done
}

# Usage: expect_to_go_on FOLDER BUDGET [SPARED], where $CALLS holds what the release paid for.
expect_to_go_on() {
  local folder=$1 budget=$2 paid
  paid=$(wc -l <"$CALLS")
  iterates "$folder" >before
  [ -s before ] || fail "the release made no iteration in $folder"
  if follows_the_paper "$folder"; then
    cp -R "$folder" "$folder-by-release"
    CALLS=$PWD/other-calls run "${old[@]}" resume "$folder-by-release" --budget "$budget"
  fi
  run "$new" resume "$folder" --budget "$budget" --json
  jq -e --argjson paid "$paid" --argjson budget "$budget" \
    '.status != "failed" and .evaluations > $paid and .evaluations <= $budget' out >/dev/null ||
    fail "$folder had $paid calls and a budget of $budget, but gave $(cat out)"
  expect_no_call_lost "$folder" "${3:-0}"
  iterates "$folder" >after
  head -n "$(wc -l <before)" after | diff before - || fail "$folder lost iterates"
  [ "$(wc -l <after)" -gt "$(wc -l <before)" ] || fail "$folder gained no iterate"
  [ -s "$folder/report.html" ] || fail "$folder lacks a report"
  if follows_the_paper "$folder"; then expect_same_iterates "$folder-by-release" "$folder"; fi
}

for study in *.toml; do
  name=${study%.toml}
  budget=$(sed -n 's/^budget = //p' "$study")

  step "$name: a finished run gives its stored result, and can be extended"
  : >"$CALLS"
  run "${old[@]}" solve "$study" --out "$name-finished" --json
  mv out stored
  expect_stored_results "$name-finished" stored
  expect_to_go_on "$name-finished" $((2 * budget))

  step "$name: a killed run goes on"
  : >"$CALLS"
  (
    export KILL_PID=$BASHPID KILL_AT=$((budget / 2))
    exec "${old[@]}" solve "$study" --out "$name-killed"
  ) >out 2>err &
  wait $! 2>/dev/null && status=0 || status=$?
  [ "$status" = 137 ] || fail "expected death by SIGKILL, not status $status: $(cat out err)"
  # A kill may take with it the one answer that was on its way to the journal.
  expect_to_go_on "$name-killed" "$budget" 1

  step "$name: the parent of repeated runs gives their stored results, and can be extended"
  : >"$CALLS"
  run "${old[@]}" solve "$study" --repeat 2 --out "$name-repeated" --json
  mv out stored
  expect_stored_results "$name-repeated" stored
  run "$new" resume "$name-repeated" --budget $((2 * budget)) --json
  jq -es --argjson budget "$budget" \
    'map(.seed) == [1, 2] and all(.evaluations > $budget and .evaluations <= 2 * $budget)' out >/dev/null ||
    fail "expected two extended runs: $(cat out)"
  [ "$(jq .evaluations "$name-repeated/summary.json")" = "$(wc -l <"$CALLS")" ] ||
    fail "$name-repeated paid for $(wc -l <"$CALLS") calls, but has $(cat "$name-repeated/summary.json")"
done

for solver in fd-norm fd-ipqn; do
  step "$solver: on a built-in problem, a new run takes the release's path"
  valley=(--solver "$solver" --problem rosenbrock --noise abs-normal --sigma 0.01 --budget 300 --json)
  run "${old[@]}" solve "${valley[@]}" --out "$solver-built-in"
  mv out stored
  run "$new" solve "${valley[@]}" --out "$solver-anew"
  expect_same_iterates "$solver-built-in" "$solver-anew"
  expect_stored_results "$solver-built-in" stored
done
