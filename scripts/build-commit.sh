#!/usr/bin/env bash
# Builds a commit in a new folder, zo-spark included, without tests or checks.
set -euo pipefail

[ $# = 2 ] || { echo "usage: $0 COMMIT FOLDER" >&2; exit 2; }
root=$(dirname "$0")/..
commit=$(git -C "$root" rev-parse -q --verify "$1^{commit}") || {
  echo "$0: '$1' is not a commit of this clone; if the clone is shallow, run: git fetch --unshallow" >&2
  exit 2
}
export MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS:-}"

mkdir "$2"
git -C "$root" archive "$commit" | tar -x -C "$2"
cd "$2"
mvn -B -q -Dquick -Dmaven.test.skip -Pspark,launcher package >&2
