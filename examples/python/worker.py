"""A zo worker: how many papers should a newsvendor buy? The best order is 105.07."""

import random
import sys

for line in sys.stdin:
    seed, order = line.split()
    demand = random.Random(int(seed)).gauss(100, 20)  # All randomness comes from the seed.
    profit = 5 * min(float(order), demand) - 2 * float(order)
    print(profit, flush=True)
