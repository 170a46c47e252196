package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Settings;

/** A bowl in the logarithms of two rates, with noise that a common seed does not cancel. */
public final class Decades implements ProblemFamily {
  private static final double NOISE = 0.05;

  /** Builds the problem, which has no settings. */
  public static Problem create() {
    return Problem.minimize((x, seed) -> mean(x) + NOISE * Draws.normalOfCall(x, seed, 1)[0])
        .from(0.5, 5000)
        .named("x", "y")
        .within(new double[] {1e-4, 1e-6}, new double[] {1, 1e4})
        .logScale("x", "y")
        .threadSafe()
        .withTrueValue(Decades::mean)
        .withOptimum(0);
  }

  @Override
  public String name() {
    return "decades";
  }

  @Override
  public String description() {
    return "Two logarithmic variables over four and ten decades, with independent noise";
  }

  @Override
  public Problem create(Settings settings) {
    return create();
  }

  private static double mean(double[] x) {
    Points.requireDimension(x, 2);
    return Math.pow(Math.log10(x[0] / 0.001), 2) + Math.pow(Math.log10(x[1] / 0.05), 2);
  }
}
