package io.zo.auto.internal.model;

import io.zo.api.Oracle;
import io.zo.numerics.internal.algebra.Quadratic;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Tells a rare large cost from a cliff. Both give a wild value, but only the cliff gives it again
 * at the same point. A fit should resist a cliff, whereas a rare cost is part of the mean.
 */
final class RareEvents {
  /** A value is wild at this many standard deviations from its forecast. Tuned. */
  private static final double WILD = 100;

  /** It has not recurred if a second call keeps less than this share of its excess. Tuned. */
  private static final double RECURRING = 0.01;

  private final Oracle oracle;
  private final double unit;
  private boolean seen;

  /** Takes observations to be the oracle's values over this unit. */
  RareEvents(Oracle oracle, double unit) {
    this.oracle = oracle;
    this.unit = unit;
  }

  boolean areSeen() {
    return seen;
  }

  /** Spends one call on the wildest of these rows, if it is wild and the matter is still open. */
  void check(List<Window.Row> rows, Quadratic forecast, ErrorModel errors) {
    if (seen || oracle.remaining() == 0) {
      return;
    }
    ToDoubleFunction<Window.Row> excess =
        row -> row.observation().mean - forecast.level() - forecast.change(row.u());
    ToDoubleFunction<Window.Row> deviations =
        row ->
            Math.abs(excess.applyAsDouble(row))
                / errors.noise()
                / Math.sqrt(errors.relativeVariance(row, forecast.change(row.u()), 1));
    seen =
        rows.stream()
            .max(Comparator.comparingDouble(deviations))
            .filter(row -> deviations.applyAsDouble(row) > WILD)
            .filter(row -> !recurs(row.observation(), excess.applyAsDouble(row)))
            .isPresent();
  }

  private boolean recurs(Observation wild, double excess) {
    double again = oracle.values(wild.x, oracle.freshSeeds(1))[0] / unit;
    return !(Math.abs(again - (wild.mean - excess)) < RECURRING * Math.abs(excess));
  }
}
