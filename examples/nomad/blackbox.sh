#!/bin/sh
# A black box as NOMAD calls one, with BB_OUTPUT_TYPE PB OBJ EB: the argument is a file with the
# coordinates, and the output is one line. It asks for the least x + y in the disc x^2 + y^2 <= 2
# with y >= -0.5, which is at (-sqrt(1.75), -0.5). Like many black boxes, it gives up far away.
LC_ALL=C awk '{
  disc = $1 ^ 2 + $2 ^ 2 - 2
  if (disc > 100) print "inf inf inf"
  else printf "%.17g %.17g %.17g\n", disc, $1 + $2, -0.5 - $2
}' "$1"
