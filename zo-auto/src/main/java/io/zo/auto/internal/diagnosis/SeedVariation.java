package io.zo.auto.internal.diagnosis;

import io.zo.api.Oracle;

/**
 * Watches whether seeds differ. Noise may be rare, or absent at the start, and a run on one seed
 * would never notice it begin.
 */
final class SeedVariation {
  /** A comparison takes two seeds. */
  private static final int FEWEST_SEEDS = 2;

  /** A routine check takes at most this many seeds. A guess. */
  private static final int ROUTINE_SEEDS = 8;

  /** It takes one seed for each so many evaluations that remain. A guess. */
  private static final int BUDGET_PER_ROUTINE_SEED = 500;

  /** Checks thin out geometrically, so their cost is logarithmic. The ratio is a guess. */
  private static final double INTERVAL = 1.5;

  private final Oracle oracle;
  private long iteration;

  /** The first iteration's survey has compared two seeds already. */
  private long nextCheck = 2;

  SeedVariation(Oracle oracle) {
    this.oracle = oracle;
  }

  /** The estimator's one reading of the oracle's flag. */
  boolean isSeen() {
    return oracle.hasSeenNoise();
  }

  void countIteration() {
    iteration++;
  }

  boolean isCheckDue() {
    return iteration >= nextCheck && !isSeen();
  }

  void checkRoutinely(double[] x) {
    nextCheck = 1 + (long) (INTERVAL * iteration);
    compare(x, Math.min(ROUTINE_SEEDS, oracle.remaining() / BUDGET_PER_ROUTINE_SEED));
  }

  /** The oracle itself notices whether the values differ. */
  private void compare(double[] x, long seeds) {
    int count = (int) Math.min(oracle.remaining(), Math.max(FEWEST_SEEDS, seeds));
    double[] unused = oracle.values(x, oracle.freshSeeds(count));
  }
}
