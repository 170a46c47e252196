# shellcheck shell=bash disable=SC2154 # check-release.sh sets the variables.
# A program that was compiled against the release asks and tells on the new jars, with a limit and a grid.

compile_against_release told.jar Told.java
run java -cp "told.jar:$scratch/new/lib/*" Told
expect_point '[2, 2]' 0.01
