package io.zo.estimators.internal;

import io.zo.api.GradientEstimator;
import io.zo.api.Offsets;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * g = (d / T) Σₜ uₜ (f(x + ν uₜ) − f(x)) / ν, over T directions uniform on the unit sphere.
 *
 * <p>An iteration's seeds share the directions, so the variance between seeds does not show the
 * error that comes from the directions.
 */
public final class SphereSmoothing implements GradientEstimator {
  /** The default is that of the paper's experiments. */
  private static final Setting<Integer> DIRECTIONS =
      Setting.integer("directions", 5, "random directions per iteration (T)")
          .atLeast(1)
          .atMost(10_000);

  private RandomGenerator random;
  private int directionCount;
  private double step;

  @Override
  public String name() {
    return "sphere-smoothing";
  }

  @Override
  public String description() {
    return "Probes along a few random directions: T + 1 evaluations per seed";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(Stream.of(DIRECTIONS), DifferenceStep.SETTINGS.stream()).toList();
  }

  @Override
  public void start(RunContext run) {
    random = run.random();
    directionCount = run.get(DIRECTIONS);
    step = DifferenceStep.of(run);
  }

  @Override
  public Stencil stencil(double[] x) {
    int dimension = x.length;
    double[][] offsets = new double[directionCount][];
    Arrays.setAll(offsets, t -> onSphere(dimension, step));
    double weight = (double) dimension / directionCount / step;
    return Stencil.of(
        Offsets.of(offsets),
        (center, values) -> {
          double[] gradient = new double[dimension];
          for (int t = 0; t < offsets.length; t++) {
            Vectors.addTo(gradient, weight * (values[t] - center) / step, offsets[t]);
          }
          return gradient;
        });
  }

  private double[] onSphere(int dimension, double radius) {
    double[] normal = new double[dimension];
    Arrays.setAll(normal, j -> random.nextGaussian());
    return Vectors.times(radius / Vectors.norm(normal), normal);
  }
}
