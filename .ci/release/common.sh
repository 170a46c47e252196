# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# What the scripts in since-*/ share. They run the release as "${old[@]}" and the distribution as "$new", and find the
# release's sources in $old_tree and its jars in $old_lib. simulator.py notes each call in the file $CALLS.

# Runs a command that must succeed, though it may warn. Its standard output is left in the file "out".
run() {
  "$@" >out 2>err || { cat out err >&2; fail "$*"; }
}

# Only the paper's recipes must keep to a release's path. auto may change, and must only lose no call.
follows_the_paper() {
  grep -Eq '^solver = "fd-(norm|ipqn)"' "$1/study.toml"
}

# Usage: columns FILE.csv NAME... They go by name, since more may be added.
columns() {
  awk -F , -v OFS=, -v names="${*:2}" '
    NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; count = split(names, name, " "); next }
    { for (i = 1; i <= count; i++) printf "%s%s", $at[name[i]], i < count ? OFS : ORS }' "$1"
}

iterates() {
  columns "$1/trace.csv" iteration evaluations x1 x2
}

expect_same_iterates() {
  [ -n "$(iterates "$1")" ] || fail "$1 has no iterates"
  diff <(iterates "$1") <(iterates "$2") || fail "$2 left the path of $1"
}

# Checks that the JSON results in the file "out" are those in another file. Keys may be added.
expect_same_results() {
  jq -en --slurpfile old "$1" --slurpfile new out '
    def keeps($part): . as $whole | if $part | type == "object" or type == "array"
      then type == ($part | type) and (type == "object" or length == ($part | length))
        and all($part | keys[]; . as $key | $whole[$key] | keeps($part[$key]))
      else . == $part end;
    ($old | length > 0) and ($new | keeps($old))' >/dev/null || fail "expected $(cat "$1") but got $(cat out)"
}

# Usage: expect_no_call_lost FOLDER [SPARED]. The run counts and lists each call in $CALLS, but for so many at most.
expect_no_call_lost() {
  local paid counted listed
  paid=$(wc -l <"$CALLS")
  counted=$(jq .evaluations "$1/result.json")
  listed=$(columns "$1/evaluations.csv" evaluation | wc -l)
  ((listed == counted && counted <= paid && paid <= counted + ${2:-0})) ||
    fail "$1 paid for $paid calls, but counts $counted and lists $listed"
}

# Lays out the release's Python package and the new one, each with its jars as in a wheel, for old_python and new_python.
lay_out_python() {
  lay_out_package old-python "$old_tree" "$old_lib"
  lay_out_package new-python "$root" "$scratch/new/lib"
}

lay_out_package() {
  mkdir -p "$1/zo/lib"
  cp "$2"/python/src/zo/*.py "$1/zo"
  ln -s "$3"/*.jar "$1/zo/lib"
  printf %s "$(version_in "$2")" >"$1/zo/lib/VERSION"
}

old_python() {
  PYTHONPATH=old-python python3 "$@"
}

new_python() {
  PYTHONPATH=new-python python3 "$@"
}

# Usage: compile_against_release JAR SOURCES, which is a file, or a folder that may also hold resources.
compile_against_release() {
  local classes
  classes=$(mktemp -d -p .)
  find "$2" -name '*.java' -exec javac --release 17 -proc:none -cp "$old_lib/*" -d "$classes" {} +
  if [ -d "$2/resources" ]; then cp -R "$2/resources/." "$classes"; fi
  jar -cf "$1" -C "$classes" .
}
