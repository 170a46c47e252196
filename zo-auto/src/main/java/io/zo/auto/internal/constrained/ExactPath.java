package io.zo.auto.internal.constrained;

import io.zo.api.Offsets;
import io.zo.api.Vectors;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.OutputOracle;
import io.zo.api.internal.Rounding;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The responses on one seed, which are the expectations until another seed is seen to differ. */
final class ExactPath {
  /** A limit holds to this share of its change over the variables' sizes. */
  private static final double FEASIBLE = 1e-10;

  /** A variable has run away beyond this many of its first sizes. */
  private static final double RUNAWAY = 1e15;

  final OutputOracle oracle;
  final ConstrainedSolver.Task task;
  private final int[] seed;
  private final double[] scales;
  private final double[] firstSizes;
  private ConstrainedSolver.Answer best;
  private boolean noisy;

  ExactPath(OutputOracle oracle, ConstrainedSolver.Task task, double[] from, double[] sizes) {
    this.oracle = oracle;
    this.task = task;
    firstSizes = sizes.clone();
    seed = oracle.freshSeeds(1);
    double[] values = at(from, Offsets.of(new double[from.length]))[0];
    best = new ConstrainedSolver.Answer(from, values, 1, new double[0]);
    scales =
        Arrays.stream(values).map(value -> Double.isFinite(value) ? Math.abs(value) : 0).toArray();
  }

  /** Returns the lowest point that meets the limits, or else the one that breaks them least. */
  ConstrainedSolver.Answer best() {
    return best;
  }

  boolean isNoisy() {
    return noisy || oracle.hasSeenNoise();
  }

  double[] at(double[] x) {
    double[] values = at(x, Offsets.of(new double[x.length]))[0];
    offer(x, values);
    return values;
  }

  double[][] at(double[] center, Offsets offsets) {
    return oracle.responses(center, offsets, seed)[0];
  }

  /** Takes note of a point that has been evaluated. */
  void offer(double[] x, double[] values) {
    double excess = excess(values);
    double least = excess(best.responses());
    if (excess < least || (excess == 0 && least == 0 && values[0] <= best.responses()[0])) {
      best = new ConstrainedSolver.Answer(x, values, 1, best.multipliers());
    }
  }

  void notePrices(double[] multipliers) {
    best = new ConstrainedSolver.Answer(best.x(), best.responses(), 1, multipliers);
  }

  /** Measures violations from now on by the limits' slopes. */
  void noteSlopes(Linearization scaled) {
    for (int k = 1; k < scales.length; k++) {
      scales[k] = scaled.slope(k) > 0 ? scaled.slope(k) : scales[k];
    }
  }

  /** Compares so many other seeds at a point with this one. */
  void screen(double[] x, double[] values, int seeds) {
    for (double[][] other :
        oracle.responses(x, Offsets.of(new double[x.length]), oracle.freshSeeds(seeds))) {
      noisy |= Vectors.isFinite(other[0]) != Vectors.isFinite(values);
      noisy |=
          IntStream.range(0, values.length).anyMatch(k -> Rounding.differ(values[k], other[0][k]));
    }
  }

  boolean meetsLimits(double[] values) {
    return excess(values) == 0;
  }

  boolean hasRunAway(double[] x) {
    return IntStream.range(0, x.length).anyMatch(j -> Math.abs(x[j]) > RUNAWAY * firstSizes[j]);
  }

  private double excess(double[] values) {
    if (!Vectors.isFinite(values)) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (int k = 1; k < values.length; k++) {
      double violation = Merit.violation(values[k], task.equalities()[k - 1]);
      sum += violation <= FEASIBLE * scales[k] ? 0 : violation / (scales[k] > 0 ? scales[k] : 1);
    }
    return sum;
  }
}
