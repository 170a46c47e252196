package io.zo.auto.internal.sampling;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientSample;
import io.zo.api.Spread;
import io.zo.api.Vectors;
import java.util.Optional;

/**
 * A curvature pair across many steps, each too short to measure. It costs nothing: it compares the
 * pool where the steps began with fresh seeds where they have led. Without it, a valley with
 * nonsmooth sample paths is crawled.
 */
final class MultiStepSecant {
  /** The secant is judged once its curvature's relative variance is below this. A guess. */
  private static final double LONG_ENOUGH = 0.15;

  /** No surprise by this relative variance means that the Hessian was right. A guess. */
  private static final double SETTLED = 0.02;

  /**
   * Squared standard deviations that a surprise needs, since learning from every pair does harm
   * where the objective is flat. The value is a guess.
   */
  private static final double SIGNIFICANT = 6;

  /** The least share of the curvature that one pair leaves: the 0.2 of Powell's damped BFGS. */
  private static final double SOFTEST = 0.2;

  private final double[] origin;
  private final double originSize;
  private CurvaturePair expected;

  MultiStepSecant(Pool pool) {
    origin = pool.mean();
    originSize = pool.effectiveSize();
    expected = CurvaturePair.of(new double[origin.length], new double[origin.length]);
  }

  void extend(CurvaturePair step) {
    expected =
        CurvaturePair.of(
            Vectors.plus(expected.step(), 1, step.step()),
            Vectors.plus(expected.gradientChange(), 1, step.gradientChange()));
  }

  /**
   * What fresh seeds at the secant's end show.
   *
   * @param pair the pair to learn from, if the Hessian is wrong along the secant
   * @param isConclusive whether the secant has shown all that it can, so that a new one begins
   */
  record Verdict(Optional<CurvaturePair> pair, boolean isConclusive) {}

  /** Compares the measured change in the gradient with the one that the Hessian expected. */
  Verdict judge(GradientSample fresh, Spread covariance, Metric metric) {
    double share = 1 / originSize + 1.0 / fresh.size();
    FilteredPair filtered =
        FilteredPair.of(expected, Vectors.minus(fresh.mean(), origin), covariance, share, metric);
    double noise = filtered.alongNoise();
    boolean surprising =
        noise < LONG_ENOUGH && filtered.along() * filtered.along() > SIGNIFICANT * noise;
    if (!surprising) {
      return new Verdict(Optional.empty(), noise < SETTLED);
    }
    double shortfall = Math.max(0, SOFTEST - filtered.pair().curvature() / expected.curvature());
    double[] change =
        Vectors.plus(filtered.pair().gradientChange(), shortfall, expected.gradientChange());
    return new Verdict(Optional.of(CurvaturePair.of(expected.step(), change)), true);
  }
}
