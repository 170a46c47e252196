#!/usr/bin/env bash
# Compares the public API of the working tree with that of each commit, using japicmp. It prints the
# differences, and fails if one breaks source or binary compatibility, or moves a class to another artifact.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS:-}"

olds=()
if [ $# -gt 1 ] && [ "$1" = --built ]; then
  for folder in "${@:2}"; do olds+=("$(cd "$folder" && pwd)"); done
elif [ $# -gt 0 ] && [ "$1" != --built ]; then
  for commit in "$@"; do
    olds+=("$scratch/old-${#olds[@]}")
    "$root/scripts/build-commit.sh" "$commit" "${olds[-1]}"
  done
else
  echo "usage: $0 COMMIT... | --built FOLDER..., where build-commit.sh made each folder" >&2
  exit 2
fi

# Gathers the public packages of a build's libraries in NAME.jar. Usage: pack_api BUILD NAME
pack_api() {
  rm -rf "$2-api"
  mkdir "$2-api"
  for classes in "$1"/zo-*/target/quick/classes; do
    cp -R "$classes/io" "$2-api"
  done
  rm -rf "$2-api"/io/zo/{cli,testing}
  find "$2-api" -name internal -prune -exec rm -r {} +
  jar -cf "$2.jar" -C "$2-api" .
}

# Prints each class that is in both APIs, but no longer in its artifact. Usage: moved_classes OLD_BUILD
moved_classes() {
  (cd "$1" && find zo-*/target/quick/classes -name '*.class') | while read -r file; do
    if [ -e "new-api/${file#*/classes/}" ] && [ ! -e "new/$file" ]; then
      echo "${file#*/classes/} has left ${file%%/*}"
    fi
  done
}

# The working tree is built afresh, so that no stale class can hide a removal.
cd "$root"
mkdir "$scratch/new"
tar -c --exclude=target pom.xml .mvn zo-*/ | tar -x -C "$scratch/new"
cp -R .mvn "$scratch"
cp scripts/compare-api.xml "$scratch/pom.xml"
cd "$scratch"
mvn -B -q -f new -Dquick -Pspark compile >&2
pack_api new new

status=0
for old in "${olds[@]}"; do
  pack_api "$old" old
  rm -rf target
  mvn -B -q japicmp:cmp >errors || status=1
  grep -hv -e '^Comparing' -e '^WARNING: You .*ignore' target/japicmp/*.diff || true
  if moved_classes "$old" | grep . >>errors; then status=1; fi
  cat errors >&2
done
exit "$status"
