package io.zo.auto.internal.gradient;

import io.zo.api.Offsets;
import io.zo.api.RunContext;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Differences along a few random directions, for a budget that cannot pay for one along each axis.
 * The variables are dealt into groups, and each probe moves one group, so the gradient is projected
 * onto the probes' span.
 */
final class SubspaceDifference {
  /** With the usual two seeds and a curvature pair, this share allows about five iterations. */
  private static final int BUDGET_PER_DIRECTION = 20;

  /** Offsets are dense, so they are kept to this many numbers. */
  private static final int MOST_NUMBERS = 1 << 21;

  /** In typical sizes. Nothing is known of the paths' noise, so the step is wide. A guess. */
  private static final double STEP = 1e-3;

  private SubspaceDifference() {}

  /** Tells whether the budget is too small for one difference along every axis, and a trial. */
  static boolean isNeeded(RunContext run) {
    long budget = run.oracle().spent() + run.oracle().remaining();
    return budget >= BUDGET_PER_DIRECTION && budget < run.dimension() + 4L;
  }

  static Stencil draw(RunContext run) {
    double[] sizes = Terrain.guessedFrom(run.start(), run.box()).lengths();
    long budget = run.oracle().spent() + run.oracle().remaining();
    int count =
        (int) Math.max(1, Math.min(budget / BUDGET_PER_DIRECTION, MOST_NUMBERS / sizes.length));
    int[] groups = run.random().ints(sizes.length, 0, count).toArray();
    int[] members = new int[count];
    double[][] probes = new double[count][sizes.length];
    for (int j = 0; j < sizes.length; j++) {
      members[groups[j]]++;
      probes[groups[j]][j] = (run.random().nextBoolean() ? STEP : -STEP) * sizes[j];
    }
    // Scaled so that a probe's length, and with it the bias, is that of a step along one axis.
    Arrays.setAll(probes, k -> Vectors.times(1 / Math.sqrt(Math.max(1, members[k])), probes[k]));
    return Stencil.of(
        Offsets.of(probes),
        (center, values) ->
            IntStream.range(0, sizes.length)
                .mapToDouble(
                    j -> (values[groups[j]] - center) / members[groups[j]] / probes[groups[j]][j])
                .toArray());
  }
}
