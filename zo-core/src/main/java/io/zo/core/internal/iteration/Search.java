package io.zo.core.internal.iteration;

import io.zo.core.internal.evaluation.Stop;
import java.util.List;
import java.util.function.Consumer;

/** What moves a run's iterate: zo's loop, or a peer solver. */
public interface Search {

  /** Begins from this point instead of the start. */
  void moveTo(double[] point);

  /** Returns a copy of the last accepted point. */
  double[] iterate();

  /**
   * Shows each step to the observer, and returns why the search ended. The oracle may cut it short
   * by throwing its {@link Stop}.
   */
  Stop run(Consumer<Step> observer);

  /**
   * Returns the Lagrange multipliers, by limit in the problem's order: what the objective gains, in
   * the user's units, from raising the limit's bound by one unit. NaN where unknown, and empty if
   * all are.
   */
  default double[] prices() {
    return new double[0];
  }

  /** Returns the iterate's neighbours on a grid that the calls could not tell from it. */
  default List<double[]> ties() {
    return List.of();
  }
}
