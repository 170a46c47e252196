package io.zo.estimators.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.zo.api.GradientEstimator;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import io.zo.testing.internal.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimators against closed forms. */
class EstimatorsTest {
  private static final double[] X = {1, -2};

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.25, 1e-3})
  void forwardDifferencesAreOffByHalfTheStepTimesTheCurvature(double step) {
    Stencil stencil = stencil(new ForwardDifference(), step);

    assertThat(stencil.offsets().size()).isEqualTo(2);
    assertThat(gradient(stencil, EstimatorsTest::quadratic, X))
        .containsExactly(new double[] {4 + step * 6 / 2, -3 + step * 2 / 2}, within(1e-10));
  }

  @Property(tries = 100, seed = "5")
  void centralDifferencesAreExactOnQuadratics(
      @ForAll @DoubleRange(min = 0.01, max = 10) double step,
      @ForAll @DoubleRange(min = -10, max = 10) double a,
      @ForAll @DoubleRange(min = -10, max = 10) double b) {
    assertThat(
            gradient(
                stencil(new CentralDifference(), step),
                EstimatorsTest::quadratic,
                new double[] {a, b}))
        .containsExactly(new double[] {6 * a + b, a + 2 * b}, within(1e-9));
  }

  @Test
  void centralDifferencesAreOffByTheSquaredStepOnACubic() {
    // The bias is ν² f‴ / 6 = 0.25 · 6 / 6, on slopes of 3 and 12.
    Stencil stencil = stencil(new CentralDifference(), 0.5);

    assertThat(stencil.offsets().size()).isEqualTo(4);
    assertThat(gradient(stencil, x -> x[0] * x[0] * x[0] + x[1] * x[1] * x[1], X))
        .containsExactly(3.25, 12.25);
  }

  @ParameterizedTest
  @CsvSource({
    "fixed, false, 1e-8",
    "fixed, true, 1e-8",
    // 2 sqrt(1e-6 / 25) = 2e-3 / 5
    "formula, false, 4e-4",
    // 2 sqrt(1e-6 / (25 (1 + 3))) = 2e-3 / 10
    "formula, true, 2e-4"
  })
  void everyProbeLiesAtTheChosenStep(String rule, boolean nonsmooth, double step) {
    Map<String, String> settings =
        Map.of("step-rule", rule, "epsilon", "1e-6", "lipschitz", "25", "kappa", "3");
    for (GradientEstimator estimator :
        List.of(new ForwardDifference(), new CentralDifference(), new SphereSmoothing())) {
      Stencil stencil = Runs.started(estimator, 2, nonsmooth, settings).stencil(X);

      assertThat(Arrays.stream(probes(stencil, new double[2])).map(Vectors::norm))
          .as(estimator.name())
          .isNotEmpty()
          .allSatisfy(distance -> assertThat(distance).isCloseTo(step, withinPercentage(1e-10)));
    }
  }

  @Test
  void sphereSmoothingIsUnbiasedWithTheVarianceOfUniformDirections() {
    // Smoothing only adds a constant to a quadratic. For u uniform on the sphere,
    // E‖d u uᵀg − g‖² = (d − 1) ‖g‖², so T = 5 directions leave 25 / 5.
    int draws = 20_000;
    double[] truth = {4, -3};
    GradientEstimator estimator =
        Runs.started(new SphereSmoothing(), 2, false, Map.of("step", "1e-3"));
    double[] mean = new double[2];
    double variance = 0;
    for (int i = 0; i < draws; i++) {
      double[] gradient = gradient(estimator.stencil(X), EstimatorsTest::quadratic, X);
      Vectors.addTo(mean, 1.0 / draws, gradient);
      variance += Math.pow(Vectors.norm(Vectors.minus(gradient, truth)), 2) / draws;
    }

    assertThat(mean).containsExactly(truth, within(4 * Math.sqrt(2.5 / draws)));
    assertThat(variance).isCloseTo(5, withinPercentage(4));
  }

  @Test
  void aSphereStencilKeepsItsDirectionsWhenTheNextIsDrawn() {
    GradientEstimator estimator =
        Runs.started(new SphereSmoothing(), 2, false, Map.of("directions", "3"));
    Stencil first = estimator.stencil(X);
    double[] before = gradient(first, EstimatorsTest::quadratic, X);

    assertThat(first.offsets().size()).isEqualTo(3);
    assertThat(gradient(estimator.stencil(X), EstimatorsTest::quadratic, X)).isNotEqualTo(before);
    assertThat(gradient(first, EstimatorsTest::quadratic, X)).isEqualTo(before);
  }

  /** At X the gradient is (6 − 2, 1 − 4) = (4, −3); the second derivatives are 6 and 2. */
  private static double quadratic(double[] x) {
    return 3 * x[0] * x[0] + x[0] * x[1] + x[1] * x[1];
  }

  private static Stencil stencil(GradientEstimator estimator, double step) {
    return Runs.started(estimator, 2, false, Map.of("step", Double.toString(step))).stencil(X);
  }

  private static double[][] probes(Stencil stencil, double[] x) {
    double[][] probes = new double[stencil.offsets().size()][];
    Arrays.setAll(probes, probe -> x.clone());
    stencil.offsets().forEach((probe, j, amount) -> probes[probe][j] += amount);
    return probes;
  }

  private static double[] gradient(Stencil stencil, ToDoubleFunction<double[]> f, double[] x) {
    return stencil.gradient(
        f.applyAsDouble(x), Arrays.stream(probes(stencil, x)).mapToDouble(f).toArray());
  }
}
