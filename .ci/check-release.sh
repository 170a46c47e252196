#!/usr/bin/env bash
# The distribution keeps faith with release 0.1.0: its API, what was compiled against it, and what it stored.
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

step "building the release"
"$root/scripts/build-commit.sh" 684b14a release

step "the public API"
"$root/scripts/compare-api.sh" --built release >api-changes || fail "the API broke: $(cat api-changes)"

built=$scratch/release/zo-cli/target/quick
cp "$built"/zo-cli-*.jar "$built/lib"
unpack new

old=(java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$built/lib/*" io.zo.cli.Main)
new=$scratch/new/bin/zo

# Runs a command that must succeed, though it may warn. Its standard output is left in the file "out".
run() {
  "$@" >out 2>err || { cat out err >&2; fail "$*"; }
}

# shellcheck source=.ci/release/binaries.sh
. "$root/.ci/release/binaries.sh"
# shellcheck source=.ci/release/run-folders.sh
. "$root/.ci/release/run-folders.sh"
# shellcheck source=.ci/release/bench.sh
. "$root/.ci/release/bench.sh"
