# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# Python programs that were written against the release, and the folders that they made, work with the new package.

lay_out_python

step "the public names and signatures"
old_python signatures.py | sort -u >old-facts
new_python signatures.py | sort -u >new-facts
grep -qx 'zo.minimize takes x0 at place 1' old-facts || fail "signatures.py misses facts: $(cat old-facts)"
if comm -23 old-facts new-facts | grep .; then fail "these no longer hold"; fi

step "a folder made from Python gives its stored result, and can be extended"
run old_python client.py minimize folder 300
mv out stored
run new_python client.py minimize folder 300
cmp out stored || fail "expected $(cat stored) but got $(cat out)"
expect_no_call_lost folder
run new_python client.py minimize folder 600
[ "$(wc -l <"$CALLS")" -gt 300 ] || fail "the run was not extended: $(cat out err)"
expect_no_call_lost folder

step "the release's own tests of the public API, which also run its manual's examples"
# They find the package and the command by their places in a checkout.
mkdir -p checkout/python
cp -R "$old_tree"/{README.md,docs} checkout
cp -R "$old_tree"/python/{README.md,pyproject.toml,tests} checkout/python
ln -s "$PWD/new-python" checkout/python/src
ln -s "$new" checkout/zo
# test_jvm.py is about signals and Java's options, and the others reach private modules.
{ grep -l 'zo\._' checkout/python/tests/test_*.py; echo checkout/python/tests/test_jvm.py; } | xargs rm
install_python_tools --no-compile -c "$root/python/requirements-dev.txt" numpy pytest scipy
tools/bin/pytest -q checkout/python || fail "the release's tests fail on the new package"
