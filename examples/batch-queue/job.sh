#!/bin/sh
# One task of a job array. It simulates its share of the calls, and tells the results itself.
# The simulator is a noisy bowl whose expectation is lowest at (1, -2).
# Usage: job.sh RUN_DIR CALLS.csv, with TASK (from 1) and TASKS set by the queue.
set -eu

results=$(LC_ALL=C awk -F , -v task="$TASK" -v tasks="$TASKS" '
  NR == 1 { print "id,seed,value" }
  NR > 1 && (NR - 2) % tasks == task - 1 {
    srand($2 + 0)
    printf "%s,%s,%.17g\n", $1, $2, ($3 - 1 + (rand() - 0.5) / 5) ^ 2 + ($4 + 2 + (rand() - 0.5) / 5) ^ 2
  }' "$2")
printf '%s\n' "$results" | "${ZO:-zo}" tell "$1" -
