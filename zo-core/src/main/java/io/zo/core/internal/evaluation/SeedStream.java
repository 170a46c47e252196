package io.zo.core.internal.evaluation;

import java.util.SplittableRandom;

/**
 * Distinct, well-mixed seeds in 1..2³¹−1: a counter passed through a keyed permutation of 31 bits.
 *
 * <p>A run's search, its checks and later comparisons count through different parts of one
 * permutation, so they never share a seed, and none depends on how many another has used.
 */
public final class SeedStream {
  private static final int MASK = Integer.MAX_VALUE;
  private static final int ROUNDS = 4;

  private final int[] keys;
  private final int stride;
  private int counter;

  private SeedStream(long runSeed, int first, int stride) {
    this.keys = new SplittableRandom(runSeed).ints(ROUNDS).toArray();
    this.counter = first;
    this.stride = stride;
  }

  /** Returns the seeds that a run searches with. */
  public static SeedStream forSearch(long runSeed) {
    return new SeedStream(runSeed, 0, 1);
  }

  /** Returns the seeds that a run checks the simulator and its answer with. */
  public static SeedStream forChecks(long runSeed) {
    return new SeedStream(runSeed, MASK, -1);
  }

  /** Returns the seeds that the answers of repeated runs are compared on. */
  public static SeedStream forPlayoff(long runSeed) {
    return new SeedStream(runSeed, MASK / 2, -1);
  }

  /** Returns the seeds of a comparison that the user asks for, perhaps after a run. */
  public static SeedStream forComparison(long runSeed) {
    return new SeedStream(runSeed, MASK / 2 + 1, 1);
  }

  /** Returns the next seeds. */
  public int[] next(int count) {
    int[] seeds = new int[count];
    for (int i = 0; i < count; i++) {
      while (seeds[i] == 0) {
        seeds[i] = permute(counter & MASK);
        counter += stride;
      }
    }
    return seeds;
  }

  /** Adding, multiplying by an odd number and folding the high bits down are each invertible. */
  private int permute(int index) {
    int bits = index;
    for (int key : keys) {
      bits = ((bits + key) * 0x2c1b3c6d) & MASK;
      bits ^= bits >>> 15;
    }
    return bits;
  }
}
