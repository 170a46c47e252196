# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# Run folders that the release stored open whole. Only fd-norm must keep to the release's path: auto may change.

valley=(--problem rosenbrock --noise abs-normal --sigma 0.01 --budget 300 --json)
simulated=(--x0 '-1.2,1' --budget 300 --json -- python3 "$root/.ci/release/simulator.py")
export CALLS=$scratch/calls

# Prints a run's iterates. Columns go by name, since more may be added.
iterates() {
  awk -F , 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; next }
    { print $at["iteration"], $at["evaluations"], $at["x1"], $at["x2"] }' "$1/trace.csv"
}

expect_same_iterates() {
  [ -n "$(iterates "$1")" ] || fail "$1 has no iterates"
  diff <(iterates "$1") <(iterates "$2") || fail "$2 left the path of $1"
}

# Usage: expect_stored_results FOLDER FILE, where the file holds what the release printed. Keys may be added.
expect_stored_results() {
  find "$1" -name report.html -delete
  : >"$CALLS"
  run "$new" resume "$1" --json
  jq -en --slurpfile old "$2" --slurpfile new out '
    def keeps($part): . as $whole | if $part | type == "object"
      then all($part | keys[]; . as $key | $whole[$key] | keeps($part[$key])) else . == $part end;
    ($old | length > 0) and ($old | length) == ($new | length)
      and all($old | keys[]; . as $i | $new[$i] | keeps($old[$i]))' >/dev/null ||
    fail "$1 stored $(cat "$2") but gave $(cat out)"
  [ ! -s "$CALLS" ] || fail "$1 had finished, but called the simulator"
  # Each run has a report, and so has the parent of several.
  find "$1" -name study.toml | while read -r study; do
    [ -s "${study%/*}/report.html" ] || fail "${study%/*} lacks a report"
  done
}

# Usage: expect_to_go_on SOLVER FOLDER PAID BUDGET, where the release had paid for that many calls.
expect_to_go_on() {
  local solver=$1 folder=$2 paid=$3 budget=$4 calls
  iterates "$folder" >before
  [ -s before ] || fail "the release made no iteration in $folder"
  if [ "$solver" = fd-norm ]; then
    cp -R "$folder" "$folder-by-release"
    run "${old[@]}" resume "$folder-by-release" --budget "$budget"
  fi
  : >"$CALLS"
  run "$new" resume "$folder" --budget "$budget" --json
  calls=$(wc -l <"$CALLS")
  # A kill may take with it the one answer that was on its way to the journal.
  jq -e --argjson spent $((paid + calls)) --argjson paid "$paid" --argjson budget "$budget" \
    '.status != "failed" and .evaluations > $paid and .evaluations <= $budget
      and ($spent - .evaluations | . == 0 or . == 1)' out >/dev/null ||
    fail "$folder had $paid calls and made $calls more, but gave $(cat out)"
  iterates "$folder" >after
  head -n "$(wc -l <before)" after | diff before - || fail "$folder lost iterates"
  [ "$(wc -l <after)" -gt "$(wc -l <before)" ] || fail "$folder gained no iterate"
  [ -s "$folder/report.html" ] || fail "$folder lacks a report"
  if [ "$solver" = fd-norm ]; then expect_same_iterates "$folder-by-release" "$folder"; fi
}

for solver in auto fd-norm; do
  step "$solver: a finished run on a command gives its stored result, and can be extended"
  : >"$CALLS"
  run "${old[@]}" solve --solver "$solver" --out "$solver-finished" "${simulated[@]}"
  mv out stored
  paid=$(wc -l <"$CALLS")
  expect_stored_results "$solver-finished" stored
  expect_to_go_on "$solver" "$solver-finished" "$paid" 600

  step "$solver: a killed run goes on"
  : >"$CALLS"
  (
    export KILL_PID=$BASHPID KILL_AT=100
    exec "${old[@]}" solve --solver "$solver" --out "$solver-killed" "${simulated[@]}"
  ) >out 2>err &
  wait $! 2>/dev/null && status=0 || status=$?
  [ "$status" = 137 ] || fail "expected death by SIGKILL, not status $status: $(cat out err)"
  expect_to_go_on "$solver" "$solver-killed" "$(wc -l <"$CALLS")" 300

  step "$solver: the parent of repeated runs gives their stored results, and can be extended"
  run "${old[@]}" solve --solver "$solver" --repeat 2 --out "$solver-repeated" "${valley[@]}"
  mv out stored
  cp -R "$solver-repeated" "$solver-as-stored"
  expect_stored_results "$solver-repeated" stored
  run "$new" resume "$solver-repeated" --budget 600 --json
  jq -es 'map(.seed) == [1, 2] and all(.evaluations > 300 and .evaluations <= 600)' out >/dev/null ||
    fail "expected two extended runs: $(cat out)"
done

step "fd-norm: a new run takes the release's path"
run "$new" solve --solver fd-norm --out fd-norm-anew "${valley[@]}"
expect_same_iterates fd-norm-as-stored/seed-1 fd-norm-anew
