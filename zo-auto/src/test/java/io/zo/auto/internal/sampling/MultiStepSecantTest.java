package io.zo.auto.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientSample;
import io.zo.api.Spread;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Two steps of 1/2 along which the Hessian expects a curvature of 1, from a gradient of 0. */
class MultiStepSecantTest {
  private static final Metric PLAIN = new Metric(UnaryOperator.identity());

  @Test
  void aSurpriseGivesThePosteriorMeanOverAllSteps() {
    MultiStepSecant.Verdict verdict = judged(3, 0.1);

    // The surprise is 2, so the signal's variance is 4 − 0.1 and the gain 3.9 / 4.
    CurvaturePair pair = verdict.pair().orElseThrow();
    assertThat(pair.step()).containsExactly(1);
    assertThat(pair.gradientChange()[0]).isCloseTo(1 + 2 * 3.9 / 4, within(1e-12));
    assertThat(verdict.isConclusive()).isTrue();
  }

  @Test
  void negativeCurvatureIsDampedToAFifth() {
    assertThat(judged(-2, 0.1).pair().orElseThrow().curvature()).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void aNoisySecantGoesOnWhateverItShows() {
    assertThat(judged(30, 1).pair()).isEmpty();
    assertThat(judged(30, 1).isConclusive()).isFalse();
  }

  @Test
  void agreementEndsTheSecantOnlyOnceItIsPrecise() {
    assertThat(judged(1.1, 0.1).isConclusive()).isFalse();
    assertThat(judged(1.1, 0.01).isConclusive()).isTrue();
    assertThat(judged(1.1, 0.01).pair()).isEmpty();
  }

  /** Each end has one seed, with half of the change's variance. */
  private static MultiStepSecant.Verdict judged(double gradientAtEnd, double variance) {
    Pool pool = new Pool(1, new SplittableRandom(1));
    pool.reset(seed(0));
    MultiStepSecant secant = new MultiStepSecant(pool);
    CurvaturePair half = CurvaturePair.of(new double[] {0.5}, new double[] {0.5});
    secant.extend(half);
    secant.extend(half);
    double deviation = Math.sqrt(variance) / 2;
    Spread covariance =
        Spread.about(new double[1], List.of(new double[] {deviation}, new double[] {-deviation}));
    return secant.judge(seed(gradientAtEnd), covariance, PLAIN);
  }

  private static GradientSample seed(double gradient) {
    return GradientSample.of(new int[1], new double[1], List.of(new double[] {gradient}));
  }
}
