#!/usr/bin/env bash
# scripts/compare-api.sh passes over what is not API, and fails on what breaks a user.
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

git clone -q "file://$root" clone
cd clone

add_type() {
  local folder=zo-$1/src/main/java/io/zo/$1/${2//.//}
  mkdir -p "$folder"
  echo "package io.zo.$1${2:+.$2}; public interface $3 { $4 }" >"$folder/$3.java"
}

add_type api '' Removed ''
add_type api '' Widened ''
add_type core '' Moved ''
add_type spark '' RemovedFromSpark ''
add_type api internal ProbeInApi ''
add_type testing '' ProbeInTesting ''
add_type core internal.text ProbeInCore ''
add_type estimators internal ProbeInPlugin ''
add_type cli '' ProbeInCommand ''
git add .
git -c user.name=test -c user.email=test@example.invalid commit -qm 'Add types to change'
scripts/build-commit.sh HEAD ../before

step "additions, and removals from internal packages, zo-cli and zo-testing, pass"
find . -name 'ProbeIn*.java' -delete
add_type api '' Added ''
scripts/compare-api.sh --built ../before

step "a removed type fails, as do a type in another artifact and a new method that plugins would have to implement"
rm zo-api/src/main/java/io/zo/api/Removed.java zo-spark/src/main/java/io/zo/spark/RemovedFromSpark.java
add_type api '' Widened 'void more();'
mkdir zo-api/src/main/java/io/zo/core
mv zo-core/src/main/java/io/zo/core/Moved.java zo-api/src/main/java/io/zo/core
status=0
scripts/compare-api.sh --built ../before >report 2>errors || status=$?
[ "$status" = 1 ] || fail "expected status 1, not $status: $(cat report errors)"
for type in api.Removed api.Widened core.Moved spark.RemovedFromSpark; do
  grep -q "io.zo.$type" errors || fail "$type is not blamed: $(cat errors)"
done

step "a commit that the clone lacks is named"
scripts/compare-api.sh no-such-commit 2>errors && fail "it was compared"
grep -q "'no-such-commit' is not a commit" errors || fail "$(cat errors)"
