# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# The release hands out jobs, and zo is upgraded while they are in flight. Their results are taken and used.

lay_out_python

for solver in auto fd-norm; do
  step "$solver: the release leaves jobs in flight"
  : >"$CALLS"
  first_line=(ask "$solver" --solver "$solver" --x0 '-1.2,1' --budget 300)
  run "${old[@]}" "${first_line[@]}"
  # A command for each batch would take a minute.
  run old_python client.py answer "$solver" "$solver" 100
  run "${old[@]}" ask "$solver"
  mv out jobs.csv
  columns jobs.csv seed x1 x2 | tr , ' ' | python3 simulator.py >values
  paste -d , jobs.csv <(echo value; cat values) >results.csv
  head -n 2 results.csv >early.csv
  sed 2d results.csv >late.csv
  in_flight=$(($(wc -l <late.csv) - 1))
  ((in_flight >= 2)) || fail "too few jobs are in flight: $(cat jobs.csv)"
  run "${old[@]}" tell "$solver" early.csv
  cp -R "$solver" "$solver-by-release"

  step "$solver: the same jobs wait, also after the first command line is given again"
  run "$new" ask "$solver"
  sed 2d jobs.csv | diff - out || fail "other jobs wait"
  run "$new" "${first_line[@]}"
  sed 2d jobs.csv | diff - out || fail "the first command line dropped the jobs"

  step "$solver: their results are taken, and the run ends without asking for them again"
  run "$new" tell "$solver" late.csv
  grep -q "took $in_flight new results" err || fail "expected $in_flight new results: $(cat err)"
  run new_python client.py answer "$solver" "$solver" 300
  jq -e --argjson told "$(columns jobs.csv id | tail -n 1)" '.status != "failed" and .evaluations > $told' \
    "$solver/result.json" >/dev/null || fail "the run did not go on: $(cat "$solver/result.json")"
  expect_no_call_lost "$solver"
  # Java and Python print one number in different ways.
  columns "$solver/evaluations.csv" seed x1 x2 value | jq -cR 'split(",") | map(tonumber)' >recorded
  columns results.csv seed x1 x2 value | jq -cR 'split(",") | map(tonumber)' | while read -r call; do
    [ "$(grep -cxF "$call" recorded)" = 1 ] || fail "expected $call once among the run's calls"
  done

  if follows_the_paper "$solver"; then
    run "${old[@]}" tell "$solver-by-release" late.csv
    run old_python client.py answer "$solver-by-release" "$solver" 300
    expect_same_iterates "$solver-by-release" "$solver"
  fi
done
