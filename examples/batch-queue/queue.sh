#!/bin/sh
# A mock batch queue. It runs a job array, all tasks at once, and fails if one does, as
# "sbatch --wait --array=1-TASKS" would.
# Usage: queue.sh TASKS COMMAND ARG...
set -eu

export TASKS="$1"
shift
tasks=
task=1
while [ "$task" -le "$TASKS" ]; do
  TASK=$task "$@" &
  tasks="$tasks $!"
  task=$((task + 1))
done

status=0
for process in $tasks; do
  wait "$process" || status=$?
done
exit "$status"
