package io.zo.auto.internal.constrained;

import io.zo.api.Oracle;
import io.zo.auto.internal.Horizon;

/**
 * The calls of one iteration of the sampled search.
 *
 * @param commonSeeds the seeds for every probe
 * @param levelSeeds further seeds for the iterate alone
 */
record Allotment(int commonSeeds, int levelSeeds) {
  /** An iteration spends this share of what has been spent, so the last ones are exact. Tuned. */
  private static final double GROWTH = 0.06;

  /** And at least this share of the horizon's budget. A guess. */
  private static final double LEAST_SHARE = 0.015;

  /**
   * The share for the level of noisy limits. An error in it costs in proportion, and one in a slope
   * only as its square. Tuned.
   */
  private static final double LEVEL_SHARE = 0.5;

  /**
   * Until this share of the budget is spent, more steps are worth more than a firm level. Tuned.
   */
  private static final double LATE = 0.7;

  /** Noise shows only between two seeds. */
  private static final int LEAST_SEEDS = 2;

  /** Bounds a batch's memory. */
  private static final int MOST_SEEDS = 1000;

  /** Plans for so many points. The last iteration takes what a further one could not use. */
  static Allotment of(SearchContext context, int points, boolean needsLevels) {
    Oracle oracle = context.oracle();
    double probeShare = needsLevels ? 1 - LEVEL_SHARE : 1;
    double least = LEAST_SEEDS * points / (context.spentShare() > LATE ? probeShare : 1);
    double planned = Math.max(GROWTH * oracle.spent(), LEAST_SHARE * Horizon.budget(oracle));
    long wanted = (long) Math.min((double) MOST_SEEDS * points, Math.max(least, planned));
    long calls = oracle.remaining() < 2 * wanted ? oracle.remaining() : wanted;
    int common = Math.max(LEAST_SEEDS, (int) (calls * probeShare / points));
    return new Allotment(common, needsLevels ? (int) (calls - (long) common * points) : 0);
  }
}
