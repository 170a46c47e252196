# shellcheck shell=bash
# What the checks share. Each runs in a scratch folder, with a cache of its own.
set -euo pipefail

# Prints the version of a tree of sources.
version_in() {
  sed -n 's|^  <version>\(.*\)</version>$|\1|p' "$1/pom.xml"
}

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# Named in full wherever a file is looked for, since target/ may still hold an earlier version's.
version=$(version_in "$root")
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
cd "$scratch"
export XDG_CACHE_HOME="$scratch/user cache"
unset PYTHONPATH ZO_CACHE ZO_PLUGINS ZO_JAVA_OPTS

step() {
  echo "${0##*/}: $*"
}

fail() {
  echo "${0##*/}: FAILED: $*" >&2
  exit 1
}

# Unpacks the distribution into a new folder.
unpack() {
  mkdir -p "$1"
  tar -xzf "$root/target/zo-$version.tar.gz" --strip-components=1 -C "$1"
}

# Makes a Python environment in the folder "tools", and gives the arguments to its pip install.
install_python_tools() {
  local install=(tools/bin/pip install -q --disable-pip-version-check "$@")
  python3 -m venv tools
  # Where one of pip's indexes is out of reach, retries add seconds for each package.
  "${install[@]}" --retries 0 2>err || "${install[@]}"
}

# Prints the home of the JDK in use.
jdk_in_use() {
  readlink -f "${JAVA_HOME:-$(readlink -f "$(command -v javac)" | sed 's|/bin/javac$||')}"
}

# Prints the home of the JDK in use, and of each other installed one that is 17 or later.
jdks() {
  local home
  for home in "$(jdk_in_use)" /usr/lib/jvm/*; do
    if [ -x "$home/bin/javac" ] && grep -Eq '^JAVA_VERSION="(1[7-9]|[2-9][0-9])' "$home/release"; then
      readlink -f "$home"
    fi
  done | sort -u
}

# Runs a command, and fails if it fails or warns. Its standard output is left in the file "out".
run_cleanly() {
  "$@" >out 2>err || { cat out err >&2; fail "$*"; }
  if grep -Eiw 'warning|\[error' out err; then fail "warned: $*"; fi
}

# Checks that the file "out" holds a JSON result whose x is within a distance of a point.
expect_point() {
  jq -es --argjson point "$1" --argjson distance "$2" \
    '[.[0].x, $point] | transpose | map(pow(.[0] - .[1]; 2)) | add | sqrt <= $distance' out >/dev/null ||
    fail "expected x within $2 of $1 in: $(cat out)"
}

# Runs the README's first command with the given launcher, from the given folder, and checks its answer.
solve_readme_example() {
  local words
  read -ra words <<<"$(grep -m 1 '^\./zo ' "$2/README.md" | sed 's/ *#.*//')"
  run_cleanly env -C "$2" "$1" "${words[@]:1}" --json
  expect_point '[3, 3.25]' 0.1
}
