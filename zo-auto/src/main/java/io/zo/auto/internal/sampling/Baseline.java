package io.zo.auto.internal.sampling;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientSample;
import io.zo.api.Spread;
import io.zo.api.Vectors;
import java.util.Optional;

/**
 * A curvature pair across many steps, each too short to measure. It costs nothing: it compares the
 * pool where the steps began with fresh seeds where they have led. Without it, a rough valley is
 * crawled.
 */
final class Baseline {
  /**
   * The baseline is long enough to judge once the relative variance of its curvature is below this.
   */
  private static final double LONG_ENOUGH = 0.15;

  /**
   * If it has shown nothing by this relative variance, the Hessian was right and it starts afresh.
   */
  private static final double SETTLED = 0.02;

  /**
   * Squared standard deviations that a surprise needs. Learning from every pair harms flat ground.
   */
  private static final double SIGNIFICANT = 6;

  /** One pair may soften the curvature at most to this share. */
  private static final double SOFTEST = 0.2;

  private final double[] origin;
  private final double originWorth;
  private CurvaturePair expected;
  private boolean spent;

  Baseline(Pool pool) {
    origin = pool.mean();
    originWorth = pool.worth();
    expected = CurvaturePair.of(new double[origin.length], new double[origin.length]);
  }

  void extend(CurvaturePair step) {
    expected =
        CurvaturePair.of(
            Vectors.plus(expected.step(), 1, step.step()),
            Vectors.plus(expected.gradientChange(), 1, step.gradientChange()));
  }

  /**
   * Returns the pair if fresh seeds at the baseline's end show that the Hessian is wrong along it.
   */
  Optional<CurvaturePair> judge(GradientSample fresh, Spread spread, Metric metric) {
    double share = 1 / originWorth + 1.0 / fresh.size();
    FilteredPair filtered =
        FilteredPair.of(expected, Vectors.minus(fresh.mean(), origin), spread, share, metric);
    double noise = filtered.alongNoise();
    boolean surprising =
        noise < LONG_ENOUGH && filtered.along() * filtered.along() > SIGNIFICANT * noise;
    spent = surprising || noise < SETTLED;
    if (!surprising) {
      return Optional.empty();
    }
    double shortfall = Math.max(0, SOFTEST - filtered.pair().curvature() / expected.curvature());
    return Optional.of(
        CurvaturePair.of(
            expected.step(),
            Vectors.plus(filtered.pair().gradientChange(), shortfall, expected.gradientChange())));
  }

  boolean isSpent() {
    return spent;
  }
}
