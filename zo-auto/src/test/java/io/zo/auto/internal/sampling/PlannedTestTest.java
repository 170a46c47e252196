package io.zo.auto.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannedTestTest {
  /** Two seeds whose covariance is diag(8, 0). */
  private static final GradientSample TWO =
      GradientSample.of(
          new int[2], new double[2], List.of(new double[] {2, 0}, new double[] {-2, 0}));

  /**
   * With H = diag(3, 1), tr(HΣ) is 24, and gᵀHg is the square of the slope along the second axis.
   */
  @ParameterizedTest(name = "{0} seeds, slope {1}, {2} evaluations left")
  @CsvSource({
    // θ² is 0.5, 1 and 2, as the working set becomes a smaller part of the sample.
    "2, 2, 600000, 12", "4, 2, 600000, 6", "40, 2, 600000, 3",
    // The ration is one seed, 35% of the sample, or a 200th of the seeds left.
    "2, 0.001, 30, 3", "40, 0.001, 30, 54", "40, 0, 60000, 140"
  })
  void asksForTheNormTestsSizeWithinItsRation(
      double size, double slope, long left, double expected) {
    GradientEstimate gradient =
        GradientEstimate.of(new double[] {0, slope}, size, TWO.spread(), TWO);

    double required = started(left).requiredSize(gradient, v -> new double[] {3 * v[0], v[1]});

    assertThat(required).isCloseTo(expected, within(1e-12));
  }

  private static PlannedTest started(long remaining) {
    Oracle oracle = stub(Oracle.class, Map.of("remaining", remaining, "spent", remaining));
    PlannedTest test = new PlannedTest();
    test.start(stub(RunContext.class, Map.of("oracle", oracle, "dimension", 2)));
    return test;
  }

  private static <T> T stub(Class<T> type, Map<String, Object> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> answers.get(method.getName())));
  }
}
