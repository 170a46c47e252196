#!/usr/bin/env bash
# The distribution keeps faith with each release: its API, what was written against it, and what it stored.
# Usage: check-release.sh [PART...], where a part is "api" or a script's name in .ci/release/since-*/, such as "bench".
# If ZO_RELEASES names a folder, the releases' builds are kept there.
# shellcheck disable=SC2034 # The parts use the variables.
releases=(
  0.1.0=684b14a
  0.2.0=d3c2d85
)
builds=${ZO_RELEASES:+$(realpath -m "$ZO_RELEASES")}
parts=("$@")

# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=.ci/release/common.sh
. "$root/.ci/release/common.sh"

is_wanted() {
  [ ${#parts[@]} = 0 ] || [[ " ${parts[*]} " == *" $1 "* ]]
}

for part in "${parts[@]}"; do
  [ "$part" = api ] || compgen -G "$root/.ci/release/since-*/$part.sh" >/dev/null || fail "there is no part '$part'"
done

mkdir -p "${builds:=$scratch/builds}"
built=()
for commit in "${releases[@]#*=}"; do
  built+=("$builds/$commit")
  if [ ! -d "$builds/$commit" ]; then
    step "building $commit"
    "$root/scripts/build-commit.sh" "$commit" "$commit"
    mv "$commit" "$builds"
  fi
done

if is_wanted api; then
  step "the public API"
  "$root/scripts/compare-api.sh" --built "${built[@]}" >api-changes || fail "the API broke: $(cat api-changes)"
fi

unpack new
new=$scratch/new/bin/zo
# These runs are too short to gain from the optimizing compiler.
export ZO_JAVA_OPTS=-XX:TieredStopAtLevel=1
# A version manager's shim would add a tenth of a second to each call of a simulator.
PATH=$(dirname "$(python3 -c 'import sys; print(sys.executable)')"):$PATH

# A release is held to the scripts of its own folder and of the earlier ones. Each script begins in a copy of them all.
mkdir promises
for release in "${releases[@]}"; do
  if [ -d "$root/.ci/release/since-${release%=*}" ]; then cp -R "$root/.ci/release/since-${release%=*}/." promises; fi
  old_tree=$builds/${release#*=}
  old_lib=$scratch/$release/lib
  mkdir -p "$old_lib"
  ln -s "$old_tree"/zo-cli/target/quick/{lib/*.jar,zo-cli-*.jar} "$old_lib"
  main=(-XX:+UseSerialGC -Xlog:disable "$ZO_JAVA_OPTS" -cp "$old_lib/*" io.zo.cli.Main)
  run java -XX:ArchiveClassesAtExit="$old_lib.jsa" "${main[@]}" solve --problem rosenbrock --out "$release/warm-up"
  old=(java -XX:SharedArchiveFile="$old_lib.jsa" "${main[@]}")
  for script in promises/*.sh; do
    part=$(basename "$script" .sh)
    is_wanted "$part" || continue
    step "${release%=*}: $part"
    cp -R promises "$release/$part"
    (
      cd "$release/$part"
      export CALLS=$PWD/calls
      : >"$CALLS"
      # shellcheck source=/dev/null
      . "./$part.sh"
    )
  done
done
