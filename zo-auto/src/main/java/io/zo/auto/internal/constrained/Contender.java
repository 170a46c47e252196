package io.zo.auto.internal.constrained;

import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.statistics.RunningMean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A point in a race, with its responses on the first so many of the race's seeds. */
final class Contender {
  /** A limit counts as met this many standard errors inside. A guess. */
  private static final double MARGIN = 0.2;

  /** And this share of its own doubt more, since one of many contenders is always lucky. Tuned. */
  private static final double LUCK = 0.3;

  final double[] x;
  final List<double[]> calls = new ArrayList<>();
  private final boolean[] equalities;

  /** For the limits that real variables can mend, and which so count as a cost; else 0. */
  private final double[] prices;

  private List<RunningMean> responses = List.of();

  Contender(double[] x, boolean[] equalities, double[] prices) {
    this.x = x;
    this.equalities = equalities;
    this.prices = prices;
  }

  /** Estimates the responses, with the contender that has the most seeds as a control. */
  void assess(Contender anchor) {
    responses =
        IntStream.rangeClosed(0, equalities.length)
            .mapToObj(k -> RunningMean.controlled(series(k), anchor.series(k)))
            .toList();
  }

  double[] means() {
    return responses.stream().mapToDouble(RunningMean::value).toArray();
  }

  /** Tells whether the calls so far favour this one: first by the limits, then by the objective. */
  boolean beats(Contender other) {
    return violation() == other.violation()
        ? excessOver(other).value() < 0
        : violation() < other.violation();
  }

  /** Returns how far this one is behind the leader, where 1 is beyond the given doubt. */
  double lag(Contender leader, ToDoubleFunction<RunningMean> doubt) {
    if (fails()) {
      return Double.POSITIVE_INFINITY;
    }
    double lag =
        leader.violation() == 0 ? ratio(excessOver(leader).value(), excessOver(leader).doubt()) : 0;
    double leaders = leader.violation();
    for (int k : hardLimits()) {
      RunningMean mean = responses.get(k);
      lag =
          Math.max(
              lag,
              ratio(residual(k, MARGIN * mean.borrowed()) - leaders, doubt.applyAsDouble(mean)));
    }
    return Math.max(0, lag);
  }

  /** Tells whether more calls might change the verdict on a limit. */
  boolean isBorderline() {
    return Arrays.stream(hardLimits())
        .mapToObj(responses::get)
        .anyMatch(mean -> Math.abs(mean.value()) < mean.wholeDoubt());
  }

  private static double ratio(double gap, double doubt) {
    return gap > 0 ? gap / doubt : 0;
  }

  /** Tells whether most of its calls have failed. */
  boolean fails() {
    return 2 * responses.get(0).count() < calls.size();
  }

  private int[] hardLimits() {
    return IntStream.rangeClosed(1, equalities.length).filter(k -> prices[k - 1] == 0).toArray();
  }

  private double violation() {
    return fails()
        ? Double.POSITIVE_INFINITY
        : Arrays.stream(hardLimits())
            .mapToDouble(
                k ->
                    Math.max(
                        0,
                        residual(
                            k,
                            MARGIN * responses.get(k).borrowed()
                                + LUCK * responses.get(k).doubt())))
            .sum();
  }

  private double residual(int k, double margin) {
    RunningMean mean = responses.get(k);
    return (equalities[k - 1] ? Math.abs(mean.value()) - mean.wholeDoubt() : mean.value() + margin)
        - Rounding.at(1);
  }

  private double[] series(int response) {
    return calls.stream().mapToDouble(call -> call[response]).toArray();
  }

  private RunningMean excessOver(Contender other) {
    return RunningMean.of(
        IntStream.range(0, Math.min(calls.size(), other.calls.size()))
            .mapToDouble(s -> cost(s) - other.cost(s))
            .toArray());
  }

  private double cost(int seed) {
    double[] call = calls.get(seed);
    double cost = call[0];
    for (int k = 1; k < call.length; k++) {
      cost += prices[k - 1] * call[k];
    }
    return cost;
  }
}
