package io.zo.problems.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The source of all randomness in the built-in problems. */
final class Generators {
  private Generators() {}

  /**
   * Returns the stream of a seed. One is made per sample path, so its state is only two words. The
   * factory hashes the seed into them, which makes the streams of neighbouring seeds unrelated.
   */
  static UniformRandomProvider seeded(long seed) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }

  /**
   * Returns the stream of one call. Two points share nothing, however near, as with a simulator
   * that ignores its seed; yet no value depends on the order of the calls.
   */
  static UniformRandomProvider ofCall(double[] x, int seed) {
    long hash = mix(seed);
    for (double coordinate : x) {
      hash = mix(hash ^ Double.doubleToLongBits(coordinate));
    }
    return seeded(hash);
  }

  /** A step of SplitMix64 (Steele, Lea and Flood, 2014): each bit in affects every bit out. */
  private static long mix(long bits) {
    long z = bits + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
