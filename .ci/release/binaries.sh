# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# A program and plugins, compiled against the release's jars, run on the new ones.

# Usage: compile_against_release JAR FOLDER, where the folder holds sources and any services.
compile_against_release() {
  local classes
  classes=$(mktemp -d -p .)
  find "$2" -name '*.java' -exec javac --release 17 -proc:none -cp "$built/lib/*" -d "$classes" {} +
  if [ -d "$2/resources" ]; then cp -R "$2/resources/." "$classes"; fi
  jar -cf "$1" -C "$classes" .
}

step "a program compiled against the release finds its known optimum"
compile_against_release program.jar release/examples/custom-solver/src/main
# It throws if it misses.
run java -cp "program.jar:new/lib/*" com.example.solver.CustomSolver
grep -q '^module:' out || fail "the program gave no result: $(cat out err)"

step "estimators compiled against the release keep the contract, and find a known optimum"
mkdir -p plugins scaled/resources/META-INF/services
cp "$root/.ci/release/Scaled.java" scaled
echo com.example.scaled.Scaled >scaled/resources/META-INF/services/io.zo.api.GradientEstimator
compile_against_release plugins/scaled.jar scaled
compile_against_release plugins/orthogonal.jar release/examples/estimator-plugin/src/main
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
