# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# A bench that the release stored goes on. Runs are reused within one version, so that a ranking never mixes two.

fd_norm_results() {
  jq -cs 'map(select(.solver == "fd-norm") | [.seed, .evaluations, .value]) | sort'
}

step "a stored bench keeps its runs, and is reported anew"
printf '%s\n' 'budget = 300' 'repeats = 2' \
  '[[problems]]' 'problem = "rosenbrock"' 'noise = "abs-normal"' 'sigma = 0.01' \
  '[[solvers]]' 'solver = "auto"' '[[solvers]]' 'solver = "fd-norm"' >suite.toml
run "${old[@]}" bench suite.toml --out bench
cp bench/trials.jsonl stored
rm bench/report.html bench/*.csv
run_cleanly "$new" bench suite.toml --out bench
head -n 4 bench/trials.jsonl | cmp - stored || fail "the stored runs were changed"
diff <(fd_norm_results <stored) <(tail -n +5 bench/trials.jsonl | fd_norm_results) ||
  fail "fd-norm's runs differ from the release's"
[ "$(grep -c '^rosenbrock,' bench/runs.csv)" = 4 ] || fail "expected four runs: $(cat bench/runs.csv)"
grep -q fd-norm bench/report.html || fail "the report leaves out fd-norm"

step "the next bench reuses the runs"
cp bench/trials.jsonl stored
run "$new" bench suite.toml --out bench
cmp bench/trials.jsonl stored || fail "runs were made again"
