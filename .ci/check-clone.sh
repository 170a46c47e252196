#!/usr/bin/env bash
# On each installed JDK, a fresh clone runs the README's first command and builds, without a warning.
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

in_use=$(jdk_in_use)
for jdk in $(jdks); do
  export JAVA_HOME=$jdk
  rm -rf "a clone"
  git clone -q "file://$root" "a clone"

  step "$jdk: the README's example"
  solve_readme_example ./zo "a clone"

  # check-reproducible.sh makes this build with the JDK in use.
  if [ "$jdk" != "$in_use" ]; then
    step "$jdk: mvn verify -DskipTests"
    run_cleanly mvn -B -f "a clone" verify -DskipTests
  fi
done
