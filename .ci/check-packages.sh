#!/usr/bin/env bash
# What the jars and archives of "mvn package -Pdist" hold.
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

step "the zip and the tar.gz hold the same files"
unpack from-tar
unzip -q "$root/target/zo-$version.zip" -d from-zip
diff -r from-tar from-zip/zo-*
for file in bin/zo.cmd plugins/README.md docs/building.md README.md THIRD-PARTY.txt lib/zo-auto.jar; do
  [ -s "from-tar/$file" ] || fail "no $file"
done
find from-zip -path "*/bin/zo" -perm -111 | grep -q . || fail "the zip's launcher is not executable"
cmp "$root/zo" from-tar/bin/zo
if find from-tar/lib from-tar/plugins -type f | grep -E 'jmh|spark|junit|zo-testing|plugins/.*\.jar'; then
  fail "these do not belong in the distribution"
fi

step "each module has a module name, sources, and Javadoc of its public packages alone"
for jar in from-tar/lib/zo-*.jar; do
  module=$(basename "$jar" .jar)
  grep -q "^Automatic-Module-Name: io.zo.${module#zo-}" <(unzip -p "$jar" META-INF/MANIFEST.MF) ||
    fail "$module needs the property zo.moduleName"
  grep -q '\.java$' <(unzip -Z1 "$root/$module/target/$module-$version-sources.jar") ||
    fail "$module has no sources"
  if compgen -G "$root/$module/src/main/java/io/zo/*/*.java" >/dev/null; then
    unzip -Z1 "$root/$module/target/$module-$version-javadoc.jar" >pages
    grep -q package-summary pages || fail "$module has no Javadoc"
    if grep internal/ pages; then fail "$module documents internal packages"; fi
  fi
done
