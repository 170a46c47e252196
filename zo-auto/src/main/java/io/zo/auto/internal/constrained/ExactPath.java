package io.zo.auto.internal.constrained;

import io.zo.api.Offsets;
import io.zo.api.Oracle;
import io.zo.api.Vectors;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.OtherSeeds;
import io.zo.api.internal.Verdict;
import io.zo.numerics.internal.algebra.Rounding;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The responses on one seed, which are the expectations until another seed is seen to differ. */
final class ExactPath {
  /** A limit holds to this share of its change over the variables' sizes. */
  private static final double FEASIBLE = 1e-10;

  /** A variable has run away beyond this many of its first sizes. */
  private static final double RUNAWAY = 1e15;

  /** Other seeds to try at the start, which spare a noisy problem the first differences. */
  private static final int FIRST_LOOK = 2;

  final SearchContext context;
  final SearchTask task;
  private final int[] seed;
  private final double[] scales;
  private final double[] firstSizes;
  private ConstrainedSolver.Answer best;
  private boolean noisy;

  ExactPath(SearchContext context, double[] from, double[] sizes) {
    this.context = context;
    task = context.task();
    firstSizes = sizes.clone();
    seed = context.oracle().freshSeeds(1);
    double[] values = at(from, Offsets.of(new double[from.length]))[0];
    best = new ConstrainedSolver.Answer(from, values, 1, new double[0]);
    scales =
        Arrays.stream(values).map(value -> Double.isFinite(value) ? Math.abs(value) : 0).toArray();
  }

  /** Returns the lowest point that meets the limits, or else the one that breaks them least. */
  ConstrainedSolver.Answer best() {
    return best;
  }

  /** Returns fresh seeds, or this path's own while they would all give the same. */
  int[] seeds(int count) {
    return isNoisy() ? context.oracle().freshSeeds(count) : seed;
  }

  boolean isNoisy() {
    return noisy || context.oracle().hasSeenNoise();
  }

  double[] at(double[] x) {
    double[] values = at(x, Offsets.of(new double[x.length]))[0];
    offer(x, values);
    return values;
  }

  double[][] at(double[] center, Offsets offsets) {
    return context.responses().at(center, offsets, seed)[0];
  }

  /** Takes note of a point that has been evaluated. */
  void offer(double[] x, double[] values) {
    if (isBetter(values, best.responses())
        || (meetsLimits(values) && values[0] == best.responses()[0])) {
      best = new ConstrainedSolver.Answer(x, values, 1, best.multipliers());
    }
  }

  /** Ranks by the violation of the limits, and within them by the objective. */
  boolean isBetter(double[] values, double[] than) {
    double excess = excess(values);
    double other = excess(than);
    return (excess == 0 && other == 0) ? values[0] < than[0] : excess < other;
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

  /** Compares a few other seeds at the best point with this one. */
  void glance() {
    screen(best.x(), best.responses(), FIRST_LOOK);
  }

  /** Compares so many other seeds at a point with this one. */
  void screen(double[] x, double[] values, int seeds) {
    for (double[][] other :
        context
            .responses()
            .at(x, Offsets.of(new double[x.length]), context.oracle().freshSeeds(seeds))) {
      noisy |= Vectors.isFinite(other[0]) != Vectors.isFinite(values);
      noisy |=
          IntStream.range(0, values.length).anyMatch(k -> Rounding.differ(values[k], other[0][k]));
    }
  }

  /**
   * Spends a share of the budget on other seeds at the best point. Returns nothing if one differs.
   */
  Optional<Verdict.End> confirm(String claim) {
    Oracle oracle = context.oracle();
    int seeds = OtherSeeds.allowance(oracle, task.confirmShare());
    if (seeds > oracle.remaining()) {
      return Optional.of(OtherSeeds.UNAFFORDABLE);
    }
    if (seeds > 0) {
      screen(best.x(), best.responses(), seeds);
    }
    return isNoisy() ? Optional.empty() : Optional.of(OtherSeeds.agree(claim, seeds));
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
