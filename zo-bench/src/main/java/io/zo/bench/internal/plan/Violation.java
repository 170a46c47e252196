package io.zo.bench.internal.plan;

import io.zo.api.Problem;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Measures how far a problem's limits are broken. */
public record Violation(List<Limit> limits) {
  /** Returns the measure for a problem. */
  public static Violation of(Problem problem) {
    return new Violation(Limits.of(problem));
  }

  /** Returns the largest excess over a limit, as a share of its constant unless that is 0. */
  public double at(double[] x, double[] outputs) {
    return at(x, outputs, limit -> limit.bound() == 0 ? 1 : Math.abs(limit.bound()));
  }

  /** Returns the largest excess over a limit, each in its own unit. */
  public double at(double[] x, double[] outputs, ToDoubleFunction<Limit> units) {
    double largest = 0;
    for (Limit limit : limits) {
      double residual = limit.residual(limit.onOutputs() ? outputs : x);
      double unit = units.applyAsDouble(limit);
      largest = Math.max(largest, (limit.equality() ? Math.abs(residual) : residual) / unit);
    }
    return largest;
  }
}
