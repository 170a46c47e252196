#!/usr/bin/env bash
# Compares the public API of the working tree with that of a commit, using japicmp. It prints the
# differences, and fails if one breaks source or binary compatibility.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS:-}"

if [ $# = 2 ] && [ "$1" = --built ]; then
  old=$(cd "$2" && pwd)
elif [ $# = 1 ]; then
  old=$scratch/old
  "$root/scripts/build-commit.sh" "$1" "$old"
else
  echo "usage: $0 COMMIT | --built FOLDER, where build-commit.sh made the folder" >&2
  exit 2
fi

# Gathers the public packages of a build's libraries in NAME.jar. Usage: pack_api BUILD NAME
pack_api() {
  mkdir "$2-api"
  for classes in "$1"/zo-*/target/quick/classes; do
    cp -R "$classes/io" "$2-api"
  done
  rm -rf "$2-api"/io/zo/{cli,testing}
  find "$2-api" -name internal -prune -exec rm -r {} +
  jar -cf "$2.jar" -C "$2-api" .
}

# The working tree is built afresh, so that no stale class can hide a removal.
cd "$root"
mkdir "$scratch/new"
tar -c --exclude=target pom.xml .mvn zo-*/ | tar -x -C "$scratch/new"
cp -R .mvn "$scratch"
cp scripts/compare-api.xml "$scratch/pom.xml"
cd "$scratch"
mvn -B -q -f new -Dquick -Pspark compile >&2
pack_api "$old" old
pack_api new new

status=0
mvn -B -q japicmp:cmp >errors || status=$?
grep -hv -e '^Comparing' -e '^WARNING: You .*ignore' target/japicmp/*.diff || true
cat errors >&2
exit "$status"
