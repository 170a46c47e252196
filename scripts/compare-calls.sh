#!/usr/bin/env bash
# Shows the runs whose calls or answers differ, by as much as a bit, between the working tree and
# another checkout, and fails if there is one. For changes that must leave the searches as they are.
set -euo pipefail

[ $# = 1 ] || { echo "usage: $0 FOLDER, such as one that build-commit.sh made" >&2; exit 2; }
root=$(cd "$(dirname "$0")/.." && pwd)

digests() {
  sh "$1/scripts/build-if-stale.sh" "$1"
  java -XX:+UseSerialGC -cp "$1/zo-cli/target/quick/lib/*" "$root/scripts/CallDigests.java"
}

theirs=$(digests "$(cd "$1" && pwd)")
# A problem or a solver that is new has nothing to be compared with.
ours=$(digests "$root" | awk -F : 'NR == FNR { theirs[$1]; next } $1 in theirs' <(echo "$theirs") -)
diff <(echo "$theirs") <(echo "$ours")
echo "$(grep -vc ': refused: ' <<<"$ours") runs and $(grep -c ': refused: ' <<<"$ours") refusals are the same."
