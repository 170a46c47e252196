package io.zo.auto.internal.diagnosis;

import static io.zo.auto.internal.diagnosis.NonsmoothnessDetection.SCREENING_COST;

import io.zo.api.Oracle;
import io.zo.auto.internal.Horizon;
import io.zo.auto.internal.Rounds;

/** When nonsmoothness detection runs, and how many seeds it may screen. */
final class DetectionSchedule {
  /** One detection screens at most this many seeds. A guess. */
  private static final int MOST_SEEDS = 24;

  /** With fewer seeds, the scatter between paths says little. A guess. */
  private static final int FEWEST_SEEDS = 4;

  /** With less than this left, a finding could not be put to use. The figure is a guess. */
  private static final int LEAST_REMAINING = 200;

  /** An early detection is funded as if one of so many parts of the horizon were spent. A guess. */
  private static final int BUDGET_PARTS = 5;

  /** Waiting for the spending to double keeps the total near the share allowed for one. */
  private static final int INTERVAL = 2;

  /** Detections are at least this many evaluations apart. A guess. */
  private static final int LEAST_GAP = 100;

  private final Oracle oracle;
  private final double share;
  private long next;

  DetectionSchedule(Oracle oracle, double share) {
    this.oracle = oracle;
    this.share = share;
  }

  boolean isDue() {
    return oracle.spent() >= next && oracle.remaining() >= LEAST_REMAINING;
  }

  boolean isWorthwhile() {
    return share > 0 && oracle.remaining() >= LEAST_REMAINING;
  }

  int routineSeeds() {
    long budget = Horizon.budget(oracle);
    double affordable = share * Math.max(oracle.spent(), budget / BUDGET_PARTS) / SCREENING_COST;
    int seeds = (int) Math.max(FEWEST_SEEDS, Math.min(MOST_SEEDS, affordable));
    return Math.min(MOST_SEEDS, Rounds.filled(seeds, SCREENING_COST));
  }

  /** Returns the seeds for a run that is about to end, and so has no other use for its budget. */
  int lastSeeds() {
    return (int) Math.min(MOST_SEEDS, share * oracle.remaining() / SCREENING_COST + 1);
  }

  void scheduleNext() {
    next = Math.max(INTERVAL * oracle.spent(), oracle.spent() + LEAST_GAP);
  }

  void halveWait() {
    next = (oracle.spent() + next) / 2;
  }
}
