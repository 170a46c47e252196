package io.zo.numerics.internal.algebra;

/**
 * A point as the key of a map, equal to those with equal coordinates. Its hash takes in every bit,
 * as the points of a search differ in their last ones. The array must not change.
 */
@SuppressWarnings("ArrayRecordComponent")
public record PointKey(double[] x) {
  /** 2⁶⁴ over the golden ratio, whose multiples spread each bit upward. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof PointKey key) || key.x.length != x.length) {
      return false;
    }
    for (int j = 0; j < x.length; j++) {
      if (bits(x[j]) != bits(key.x[j])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (double coordinate : x) {
      hash = (Long.rotateLeft(hash, 29) ^ bits(coordinate)) * MIXER;
    }
    return Long.hashCode(hash);
  }

  /** Adding 0 turns −0 into 0. */
  private static long bits(double coordinate) {
    return Double.doubleToLongBits(coordinate + 0.0);
  }
}
