#!/usr/bin/env bash
# A second build, from another folder, time zone and umask, gives the same bytes and no warning.
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

step "building a copy"
umask 002
mkdir "a copy"
git -C "$root" ls-files -z --cached --others --exclude-standard |
  tar -c -C "$root" --null -T - --mode=g+w | tar -x --touch -C "a copy"
run_cleanly env -C "a copy" TZ=Asia/Tokyo mvn -B verify -Pdist -DskipTests

(cd "a copy" && sha256sum zo-*/target/*.jar target/zo-*.zip target/zo-*.tar.gz) >fingerprints
env -C "$root" sha256sum --check --quiet <fingerprints || fail "the two builds differ"
step "$(wc -l <fingerprints) files are identical"
