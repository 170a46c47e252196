package io.zo.auto.internal.constrained;

import io.zo.api.Oracle;
import io.zo.auto.internal.Horizon;
import io.zo.numerics.internal.programming.Polytope;
import java.util.random.RandomGenerator;

/**
 * What every part of a search works with.
 *
 * @param oracle the budget and the seeds; calls go through the responses
 */
record SearchContext(SearchTask task, Oracle oracle, Responses responses, RandomGenerator random) {
  /** The branches that a probe or a step may take in search of an allowed point. A guess. */
  private static final int TRIES = 60;

  /** Returns an allowed point near the wanted one, or else the fallback. */
  double[] allowed(Polytope region, double[] wanted, double[] scales, double[] fallback) {
    return task.lattice().nearest(region, wanted, scales, TRIES).orElse(fallback);
  }

  /** Returns the share of the search's whole budget that is spent. */
  double spentShare() {
    return oracle.spent() / (double) Horizon.budget(oracle);
  }
}
