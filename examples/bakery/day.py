"""A zo worker with a whole and a stepped variable: one day's profit of a bakery."""

import random
import sys

VISITORS = 60
COST_OF_A_LOAF = 1.5

for line in sys.stdin:
    seed, *x = line.split()
    loaves, price = int(x[0]), float(x[1])  # zo writes a whole variable as 21, never 21.0.
    rng = random.Random(int(seed))  # All randomness comes from the seed.
    buyers = sum(rng.uniform(0, 5) > price for _ in range(VISITORS))
    print(price * min(loaves, buyers) - COST_OF_A_LOAF * loaves, flush=True)
