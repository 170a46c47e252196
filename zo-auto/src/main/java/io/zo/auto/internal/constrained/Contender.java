package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.api.internal.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A point in a race, with its responses on the first so many of the race's seeds. */
final class Contender {
  /** Standard errors that settle a comparison, since it is looked at many times. A guess. */
  private static final double PLAIN = 3;

  /** With n seeds it takes this / (n − 1) more, much as Student's quantiles do. */
  private static final double FEW_SEEDS = 8;

  /** A limit counts as met this many standard errors inside. Tuned. */
  static double MARGIN = 0.3;

  final double[] x;
  final List<double[]> calls = new ArrayList<>();
  private final boolean[] equalities;

  /** For the limits that real variables can mend, and which so count as a cost; else 0. */
  private final double[] prices;

  /** A mean, and its standard error. */
  private record Mean(double value, double error, int count) {
    static Mean of(DoubleStream samples) {
      double[] finite = samples.filter(Double::isFinite).toArray();
      int n = finite.length;
      double mean = Arrays.stream(finite).average().orElse(Double.NaN);
      double scatter = Vectors.norm(Vectors.minus(finite, Vectors.filled(n, mean)));
      return new Mean(
          mean, n > 1 ? scatter / Math.sqrt(n * (n - 1.0)) : Double.POSITIVE_INFINITY, n);
    }

    double doubt() {
      return (PLAIN + FEW_SEEDS / Math.max(1, count - 1)) * error;
    }
  }

  Contender(double[] x, boolean[] equalities, double[] prices) {
    this.x = x;
    this.equalities = equalities;
    this.prices = prices;
  }

  double[] means() {
    return IntStream.rangeClosed(0, equalities.length)
        .mapToDouble(k -> response(k).value())
        .toArray();
  }

  /** Tells whether the calls so far favour this one: first by the limits, then by the objective. */
  boolean beats(Contender other) {
    double violation = violation(mean -> MARGIN * mean.error());
    double others = other.violation(mean -> MARGIN * mean.error());
    return violation == others ? excessOver(other).value() < 0 : violation < others;
  }

  /** Tells whether more calls could not be expected to put this one ahead of the leader. */
  boolean plainlyTrails(Contender leader) {
    double leaders = leader.violation(mean -> MARGIN * mean.error());
    Mean excess = excessOver(leader);
    return fails()
        || violation(mean -> -mean.doubt()) > leaders
        || (leaders == 0 && excess.value() > excess.doubt());
  }

  /** Tells whether more calls might show a limit to be broken. */
  boolean isBorderline() {
    return violation(Mean::doubt) > 0;
  }

  private boolean fails() {
    return 2 * calls.stream().filter(Vectors::isFinite).count() < calls.size();
  }

  private double violation(ToDoubleFunction<Mean> margin) {
    if (fails()) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (int k = 1; k <= equalities.length; k++) {
      Mean mean = response(k);
      double residual =
          equalities[k - 1]
              ? Math.abs(mean.value()) - mean.doubt()
              : mean.value() + margin.applyAsDouble(mean);
      sum += prices[k - 1] == 0 && residual > Rounding.at(1) ? residual : 0;
    }
    return sum;
  }

  private Mean response(int k) {
    return Mean.of(calls.stream().mapToDouble(call -> call[k]));
  }

  private Mean excessOver(Contender other) {
    return Mean.of(
        IntStream.range(0, Math.min(calls.size(), other.calls.size()))
            .mapToDouble(s -> cost(s) - other.cost(s)));
  }

  private double cost(int seed) {
    double[] call = calls.get(seed);
    return call[0]
        + IntStream.range(1, call.length).mapToDouble(k -> prices[k - 1] * call[k]).sum();
  }
}
