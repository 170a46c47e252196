package io.zo.core.internal.evaluation;

import io.zo.text.internal.Figures;
import io.zo.text.internal.Notation;

/** The tally of what failed in a run, for the result. */
public final class Failures {
  private final Notation notation;
  private long evaluations;
  private long droppedSeeds;
  private String latest = "";

  Failures(Notation notation) {
    this.notation = notation;
  }

  /** Returns the number of calls that failed, retries included. */
  public long evaluations() {
    return evaluations;
  }

  /** Returns the number of seeds left out of a sample because they failed. */
  public long droppedSeeds() {
    return droppedSeeds;
  }

  /** Returns the point, seed and cause of the latest failure, as part of a sentence. */
  public String latest() {
    return latest;
  }

  /** Counts seeds that were left out. */
  public void dropSeeds(int count) {
    droppedSeeds += count;
  }

  void charge(long count) {
    evaluations += count;
  }

  void add(int count, double[] point, int seed, String cause) {
    evaluations += count;
    latest = "at x = " + Figures.point(point, notation) + " with seed " + seed + ": " + cause;
  }
}
