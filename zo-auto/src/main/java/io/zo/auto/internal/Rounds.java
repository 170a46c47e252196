package io.zo.auto.internal;

/**
 * Sizes batches so that many workers are seldom idle. The bits must not depend on the workers, so
 * every run plans for the same count, which the smaller powers of two divide.
 */
public final class Rounds {
  private static final int WORKERS = 32;

  private Rounds() {}

  /**
   * Returns the most seeds that take no more rounds than these do. A batch within one round is left
   * alone, as filling it could multiply its cost.
   */
  public static int filled(int seeds, long callsPerSeed) {
    long calls = seeds * callsPerSeed;
    return calls <= WORKERS ? seeds : (int) (seeds + Math.floorMod(-calls, WORKERS) / callsPerSeed);
  }
}
