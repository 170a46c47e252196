package io.zo.auto.internal.sampling;

import io.zo.api.GradientEstimate;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.SampleSizeTest;
import java.util.function.UnaryOperator;

/**
 * The norm test in the metric of H, tr(HΣ) / |S| ≤ θ² gᵀHg, which compares what the error costs
 * with what the step gains. Near the optimum it asks for more than any budget, so growth is
 * rationed.
 */
public final class PlannedTest implements SampleSizeTest {
  /**
   * The range of θ². It rises as the working set becomes a smaller part of the sample: steps are
   * then cheap beside seeds, and a curved valley is followed further before more are bought. Both
   * ends are guesses.
   */
  private static final double STRICTEST = 0.5;

  private static final double LOOSEST = 2;

  /**
   * Growth in one iteration. Small batches let each be drawn nearer the optimum than the last. The
   * value is a guess.
   */
  private static final double GROWTH = 0.25;

  /**
   * A small sample may also grow by one part in this many of the budget, so early steps need not be
   * rash. The value is a guess.
   */
  private static final double PLANNED_ITERATIONS = 200;

  /** θ² is 1 where the sample is this many times the working set. A guess. */
  private static final double SEEDS_PER_WORKING_SEED = 2;

  private Oracle oracle;
  private int dimension;

  @Override
  public String name() {
    return "planned";
  }

  @Override
  public String description() {
    return "Adds seeds when their error costs more than the step gains, as the budget allows";
  }

  @Override
  public void start(RunContext run) {
    oracle = run.oracle();
    dimension = run.dimension();
  }

  @Override
  public double requiredSize(GradientEstimate gradient, UnaryOperator<double[]> inverseHessian) {
    Metric metric = new Metric(inverseHessian);
    double size = gradient.sampleSize();
    double thetaSquared =
        Math.max(
            STRICTEST,
            Math.min(LOOSEST, size / gradient.workingSet().size() / SEEDS_PER_WORKING_SEED));
    double required =
        metric.variance(gradient.spread()) / (thetaSquared * metric.squared(gradient.mean()));
    double seedsLeft = (double) oracle.remaining() / (dimension + 1);
    double ration = Math.max(Math.max(1, GROWTH * size), seedsLeft / PLANNED_ITERATIONS);
    return required > 0 ? Math.min(required, size + ration) : 0;
  }
}
