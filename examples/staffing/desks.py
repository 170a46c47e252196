"""A zo worker with two outputs: the wages of two help desks, and their customers' mean wait."""

import random
import sys

CUSTOMERS = 100


def mean_wait(arrival_rate: float, service_rate: float, rng: random.Random) -> float:
    """Follows an M/M/1 queue from steady state. A wait includes the service."""
    wait = total = rng.expovariate(service_rate - arrival_rate)
    for _ in range(CUSTOMERS - 1):
        wait = max(0, wait - rng.expovariate(arrival_rate)) + rng.expovariate(service_rate)
        total += wait
    return total / CUSTOMERS


for line in sys.stdin:
    seed, phone, chat = map(float, line.split())
    rng = random.Random(int(seed))  # All randomness comes from the seed.
    wait = 0.8 * mean_wait(4, phone, rng) + 0.2 * mean_wait(1, chat, rng)
    print(20 * phone + 5 * chat, wait, flush=True)
