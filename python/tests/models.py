"""Simulators with known optima. As a program, one of them is a worker for the zo command."""

import random
import sys


def bowl(x, seed):
    """Its mean is least at (1, -2), where it is 0.02."""
    rng = random.Random(seed)
    return (x[0] - 1 + rng.gauss(0, 0.1)) ** 2 + (x[1] + 2 + rng.gauss(0, 0.1)) ** 2


def exact(x):
    return (x[0] - 1) ** 2 + (x[1] + 2) ** 2


def with_load(x, seed):
    """With load <= -2, the optimum is (0.5, -2.5)."""
    return {"cost": bowl(x, seed), "load": x[0] + x[1] + random.Random(~seed).gauss(0, 0.01)}


def recording(f, calls):
    def recorded(x, seed):
        calls.append((*x, seed))
        return f(x, seed)

    return recorded


if __name__ == "__main__":
    for line in sys.stdin:
        seed, *x = line.split()
        outputs = globals()[sys.argv[1]]([float(value) for value in x], int(seed))
        print(*(outputs.values() if isinstance(outputs, dict) else [outputs]), flush=True)
