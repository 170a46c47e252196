"""A newsvendor that knows nothing of zo: it reads an input file and writes a report.

The best order is the 3 / (1 + 3) quantile of the demand, which is 125.
"""

import json
import random
import sys
from pathlib import Path


def main(input_file: Path) -> None:
    model = json.loads(input_file.read_text())
    prices: dict[str, float] = json.loads(Path("prices.json").read_text())
    order: float = model["order"]
    days: int = model["run"]["days"]
    rng = random.Random(model["run"]["seed"])
    total = 0.0
    for _ in range(days):
        demand = rng.uniform(model["demand"]["low"], model["demand"]["high"])
        total += prices["leftover"] * max(order - demand, 0)
        total += prices["shortage"] * max(demand - order, 0)
    print("Simulated", days, "days")
    Path("out").mkdir(exist_ok=True)
    Path("out/result.txt").write_text(f"days = {days}\ncost = {total / days!r}\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
