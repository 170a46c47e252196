#!/bin/sh
# Optimizes through a batch queue. Stop it at any time: the same command goes on with the run.
# Usage: drive.sh RUN_DIR [OPTIONS OF zo ask], with zo on the PATH or named by ZO.
set -eu

here=$(dirname "$0")
run=$1
shift
calls=$(mktemp)
trap 'rm -f "$calls"' EXIT

while true; do
  "${ZO:-zo}" ask "$run" "$here/study.toml" "$@" >"$calls"
  waiting=$(($(wc -l <"$calls") - 1))
  [ "$waiting" -gt 0 ] || break
  sh "$here/queue.sh" $((waiting < 3 ? waiting : 3)) sh "$here/job.sh" "$run" "$calls"
done
"${ZO:-zo}" resume "$run"
