#!/usr/bin/env bash
# The distribution's README and docs ask only for what the distribution holds.
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

unpack home
cd home

step "the README's commands run"
# shellcheck disable=SC2016 # The backticks are Markdown's.
sed -n '/^```sh/,/^```$/{/^```/!p}' README.md >../commands
[ -s ../commands ] || fail "the README has no commands"
run_cleanly sh -e ../commands

step "the files that the README names are there"
grep -oE '\b(docs|javadoc|examples)/[[:alnum:]/.-]*' README.md | while read -r path; do
  [ -e "$path" ] || fail "no $path"
done

step "each section that uses the build's commands says that they need a checkout"
awk '
  function judge() { if (use && !said) { print use; bad = 1 } use = said = 0 }
  FNR == 1 || /^## / { judge() }
  /checkout/ { said = 1 }
  /(^|`)(mvn |scripts\/|\.ci\/)/ { use = FILENAME ": " $0 }
  END { judge(); exit bad }
' README.md plugins/README.md docs/*.md docs/*/*.md || fail "the distribution lacks these commands"

step "each interface in plugins.md has its Javadoc"
# shellcheck disable=SC2016 # The backticks are Markdown's.
types=$(sed -n 's/^| `\([A-Za-z]*\)` | `--.*/\1/p' docs/reference/plugins.md)
[ -n "$types" ] || fail "plugins.md lists no interface"
for type in $types; do
  [ -s "javadoc/zo-api/io/zo/api/$type.html" ] || fail "no Javadoc of $type"
done
for module in zo-core zo-problems zo-bench; do
  [ -s "javadoc/$module/index.html" ] || fail "no Javadoc of $module"
done
