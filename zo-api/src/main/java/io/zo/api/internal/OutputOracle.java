package io.zo.api.internal;

import io.zo.api.Offsets;
import io.zo.api.Oracle;

/** An oracle that also gives the limits on outputs. */
public interface OutputOracle extends Oracle {
  /**
   * Evaluates as {@link #values(double[], Offsets, int[])} does.
   *
   * @return by seed and then by offset: the objective, and then the residual of each limit on
   *     outputs, in the problem's order; all NaN where the call failed. A residual is −∞ where an
   *     infinite output meets its limit
   */
  double[][][] responses(double[] center, Offsets offsets, int[] seeds);
}
