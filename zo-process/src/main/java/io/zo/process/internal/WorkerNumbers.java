package io.zo.process.internal;

import io.zo.api.Objective;

/**
 * Keeps apart the workers of an objective that is opened many times, as on a cluster. The evaluator
 * numbers the copies, and each copy numbers its workers within a block of its own.
 */
public final class WorkerNumbers {
  /** More than an executor has cores. */
  private static final int BLOCK = 1_000;

  private static final ThreadLocal<Integer> FIRST = ThreadLocal.withInitial(() -> 0);

  private WorkerNumbers() {}

  /** Opens a copy. Blocks come round again after two million, so that numbers fit in 31 bits. */
  public static Objective open(Objective objective, long copy) {
    FIRST.set(BLOCK * Math.floorMod(copy, Integer.MAX_VALUE / BLOCK));
    try {
      return objective.open();
    } finally {
      FIRST.remove();
    }
  }

  /** Returns the first number for the objective that this thread is opening. */
  public static int first() {
    return FIRST.get();
  }
}
