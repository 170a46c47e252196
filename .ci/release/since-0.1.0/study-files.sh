# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# The studies among the release's examples mean what they did: at their starts, they give the same figures.

figures() {
  jq '{variables, evaluations, estimate, outputs, constraints} | del(.. | nulls)' out
}

# A study without a command cannot be evaluated.
studies=$(grep -l '^command' "$old_tree"/examples/*/study.toml)
for study in $studies; do
  step "${study#"$old_tree"/}"
  # A start that breaks a limit gives status 1.
  "${old[@]}" evaluate "$study" --samples 3 --json >out 2>err && expected=0 || expected=$?
  jq -es '.[0].evaluations == 3' out >/dev/null || fail "the release gave $(cat out err)"
  figures >stored
  "$new" evaluate "$study" --samples 3 --json >out 2>err && status=0 || status=$?
  [ "$status" = "$expected" ] || fail "expected status $expected, not $status: $(cat out err)"
  expect_same_results stored
done
