# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# A program and plugins, compiled against the release's jars, run on the new ones.

step "a program compiled against the release finds its known optimum"
compile_against_release program.jar "$old_tree/examples/custom-solver/src/main"
# It throws if it misses.
run java -cp "program.jar:$scratch/new/lib/*" com.example.solver.CustomSolver
grep -q '^module:' out || fail "the program gave no result: $(cat out err)"

step "estimators compiled against the release keep the contract, and find a known optimum"
mkdir -p plugins scaled/resources/META-INF/services
cp Scaled.java scaled
echo com.example.scaled.Scaled >scaled/resources/META-INF/services/io.zo.api.GradientEstimator
compile_against_release plugins/scaled.jar scaled
compile_against_release plugins/orthogonal.jar "$old_tree/examples/estimator-plugin/src/main"
run "$new" plugins check --plugins plugins
mv out checked
for estimator in orthogonal scaled; do
  grep -qw "$estimator" checked || fail "$estimator was not checked: $(cat checked)"
done
# With fd-norm, "scaled" runs out of budget in the release too.
for pair in auto,orthogonal auto,scaled fd-norm,orthogonal; do
  run "$new" solve --plugins plugins --problem rosenbrock --solver "${pair%,*}" --estimator "${pair#*,}" --json
  expect_point '[1, 1]' 0.001
done
