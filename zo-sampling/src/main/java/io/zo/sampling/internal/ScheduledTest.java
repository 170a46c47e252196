package io.zo.sampling.internal;

import io.zo.api.GradientEstimate;
import io.zo.api.RunContext;
import io.zo.api.SampleSizeTest;
import io.zo.api.Setting;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What the paper's two tests share: |S| ≥ (a relative variance) / θ², with θ on a schedule.
 *
 * <p>A small sample can pass by chance for ever, so θ shrinks by γ while the size stays the same,
 * and returns to θ₀ when it grows.
 */
abstract class ScheduledTest implements SampleSizeTest {
  /** The default is that of the paper's experiments. */
  private static final Setting<Double> THETA =
      Setting.real("theta", 0.9, "the relative error allowed in the gradient (theta0)").above(0);

  /** The default is the paper's for its noisier problems; it takes 0.99 for the others. */
  private static final Setting<Double> GAMMA =
      Setting.real("gamma", 0.9, "the factor on theta while the sample does not grow")
          .above(0)
          .atMost(1);

  /** The default is the paper's, and the fewest seeds that have a variance. */
  private static final Setting<Integer> INITIAL_SIZE =
      Setting.integer("initial-size", 2, "seeds in the first sample").atLeast(2);

  private double initialTheta;
  private double gamma;
  private int initialSize;
  private double theta;
  private double previousSize = Double.NaN;

  /** Returns the variance of the tested quantity over its squared mean. */
  abstract double relativeVariance(
      GradientEstimate gradient, UnaryOperator<double[]> inverseHessian);

  @Override
  public final List<Setting<?>> settings() {
    return List.of(THETA, GAMMA, INITIAL_SIZE);
  }

  @Override
  public final void start(RunContext run) {
    initialTheta = run.get(THETA);
    gamma = run.get(GAMMA);
    initialSize = run.get(INITIAL_SIZE);
  }

  @Override
  public final int initialSize() {
    return initialSize;
  }

  @Override
  public final double requiredSize(
      GradientEstimate gradient, UnaryOperator<double[]> inverseHessian) {
    // An iteration begins with the size that the last one ended with, so this shows whether it
    // grew.
    theta = gradient.sampleSize() == previousSize ? gamma * theta : initialTheta;
    previousSize = gradient.sampleSize();
    double variance = relativeVariance(gradient, inverseHessian);
    return variance == 0 ? 0 : variance / (theta * theta);
  }
}
