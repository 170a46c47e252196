package io.zo.sampling.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.SampleSizeTest;
import io.zo.api.Vectors;
import io.zo.testing.internal.Runs;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The paper's two tests on a sample worked by hand. The gradients (1, 0), (3, 0) and (−1, 6) have
 * the mean g = (1, 2) and the deviations (0, −2), (2, −2) and (−2, 4). H is [2 1; 1 1].
 */
class SampleSizesTest {

  // Var(gᵢ) = (4 + 8 + 20) / 2 = 16 and ‖g‖² = 5, so with θ = 1/2 the size is 16 / (5/4).
  private static final double NORM = 12.8;

  // Hg = (4, 3), ‖Hg‖⁴ = 625 and HHg = (11, 7). The products gᵢᵀHHg are 11, 33 and 31, with the
  // mean 25 and the variance (196 + 64 + 36) / 2 = 148. With θ = 1/2 the size is 148 / (625/4).
  private static final double IPQN = 0.9472;

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e139, 1e-139, 1e200})
  void sizesMatchTheFormulasAtAnyScale(double scale) {
    assertClose(norm().requiredSize(estimate(scale), SampleSizesTest::timesH), NORM);
    assertClose(ipqn().requiredSize(estimate(scale), SampleSizesTest::timesH), IPQN);
  }

  @Test
  void ipqnCopesWithTheTinyHThatGoesWithAHugeGradient() {
    assertClose(ipqn().requiredSize(estimate(1e139), v -> Vectors.times(1e-139, timesH(v))), IPQN);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50})
  void ipqnTakesTwoProductsHoweverLargeTheSample(int copies) {
    AtomicInteger products = new AtomicInteger();
    ipqn()
        .requiredSize(
            copies(copies),
            v -> {
              products.incrementAndGet();
              return timesH(v);
            });

    assertThat(products).hasValue(2);
  }

  @Test
  void thetaShrinksWhileTheSizeStaysAndReturnsWhenItGrows() {
    // With γ = 1/2, each stay quadruples the size. Two copies of the sample have twice the sum of
    // squares over 5 in place of 2, so 4/5 of the variance.
    Map.of(norm(), NORM, ipqn(), IPQN)
        .forEach(
            (test, first) -> {
              assertClose(test.requiredSize(copies(1), SampleSizesTest::timesH), first);
              assertClose(test.requiredSize(copies(1), SampleSizesTest::timesH), 4 * first);
              assertClose(test.requiredSize(copies(1), SampleSizesTest::timesH), 16 * first);
              assertClose(test.requiredSize(copies(2), SampleSizesTest::timesH), 0.8 * first);
              assertClose(test.requiredSize(copies(2), SampleSizesTest::timesH), 4 * 0.8 * first);
            });
  }

  @Test
  void defaultsAreThePapers() {
    SampleSizeTest test = Runs.started(new NormTest(), 2, false, Map.of());

    assertThat(test.initialSize()).isEqualTo(2);
    // θ = 0.9, and then 0.81.
    assertClose(test.requiredSize(estimate(1), SampleSizesTest::timesH), 3.2 / 0.81);
    assertClose(test.requiredSize(estimate(1), SampleSizesTest::timesH), 3.2 / 0.6561);
  }

  @Test
  void aZeroGradientNeedsEverySeedWithScatterAndNoneWithout() {
    for (SampleSizeTest test : List.of(norm(), ipqn())) {
      assertThat(
              test.requiredSize(
                  of(List.of(new double[] {1, 0}, new double[] {-1, 0})), SampleSizesTest::timesH))
          .isEqualTo(Double.POSITIVE_INFINITY);
      assertThat(test.requiredSize(estimate(0), SampleSizesTest::timesH)).isZero();
    }
  }

  @Test
  void fixedIgnoresTheSample() {
    SampleSizeTest test = Runs.started(new FixedSize(), 2, false, Map.of("size", "7"));

    assertThat(test.initialSize()).isEqualTo(7);
    assertThat(test.requiredSize(estimate(1), SampleSizesTest::timesH)).isEqualTo(7);
  }

  @Property(tries = 100, seed = "4")
  void withTheIdentityIpqnAsksNoMoreThanNorm(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int size) {
    // By Cauchy–Schwarz, Var(gᵢᵀg) ≤ Var(gᵢ) ‖g‖².
    SplittableRandom random = new SplittableRandom(seed);
    GradientEstimate estimate =
        of(Stream.generate(() -> random.doubles(2, -1, 2).toArray()).limit(size).toList());

    assertThat(ipqn().requiredSize(estimate, double[]::clone))
        .isBetween(0.0, norm().requiredSize(estimate, double[]::clone) * (1 + 1e-12));
  }

  private static double[] timesH(double[] v) {
    return new double[] {2 * v[0] + v[1], v[0] + v[1]};
  }

  private static SampleSizeTest norm() {
    return Runs.started(new NormTest(), 2, false, Map.of("theta", "0.5", "gamma", "0.5"));
  }

  private static SampleSizeTest ipqn() {
    return Runs.started(new InnerProductTest(), 2, false, Map.of("theta", "0.5", "gamma", "0.5"));
  }

  private static List<double[]> gradients(double scale) {
    return List.of(
        new double[] {scale, 0}, new double[] {3 * scale, 0}, new double[] {-scale, 6 * scale});
  }

  private static GradientEstimate estimate(double scale) {
    return of(gradients(scale));
  }

  private static GradientEstimate copies(int count) {
    return of(Stream.generate(() -> gradients(1)).limit(count).flatMap(List::stream).toList());
  }

  private static GradientEstimate of(List<double[]> gradients) {
    int size = gradients.size();
    return GradientEstimate.of(
        GradientSample.of(IntStream.rangeClosed(1, size).toArray(), new double[size], gradients));
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-10));
  }
}
