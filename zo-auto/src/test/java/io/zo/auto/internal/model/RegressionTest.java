package io.zo.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegressionTest {
  @Test
  void recoversAQuadratic() {
    Regression fit = Fits.exact(Fits::truth);

    assertThat(fit.quadratic().level()).isCloseTo(7, within(1e-8));
    assertHasTheTrueShape(fit);
    assertThat(IntStream.range(0, 30).mapToDouble(i -> 1 - fit.freedom(i)).sum())
        .as("the leverages sum to the count of terms")
        .isCloseTo(6, within(1e-6));
  }

  @Test
  void cancelsWhatCommonSeedsAdd() {
    Random random = new Random(2);
    List<Window.Row> rows = new ArrayList<>();
    for (int group = 0; group < 8; group++) {
      double shared = 1000 * random.nextGaussian();
      for (int k = 0; k < 3; k++) {
        double[] u = random.doubles(2, -1, 1).toArray();
        rows.add(Fits.row(u, Fits.truth(u) + shared, 1, group));
      }
    }

    assertHasTheTrueShape(Fits.fit(new Window(rows), Fits.EXACT, true));
  }

  @Test
  void givesTheStandardErrorsOfCentralDifferences() {
    List<Window.Row> rows =
        Arrays.stream(new double[][] {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}})
            .map(u -> Fits.row(u, Fits.truth(u), 4, 0))
            .toList();
    rows.forEach(row -> row.observation().surprise = 1);

    Regression fit = Fits.fit(new Window(rows), new ErrorModel(0.002, 0, 0), false);

    // Each mean errs by 0.001, in (f₊ − f₋) / 2 and in f₊ − 2f₀ + f₋.
    assertThat(fit.slopeError()).isCloseTo(0.001 / Math.sqrt(2), withinPercentage(0.1));
    assertThat(fit.curvatureError(new double[] {1, 0}))
        .isCloseTo(0.001 * Math.sqrt(6), withinPercentage(0.1));
    assertThat(fit.effectiveCalls()).isCloseTo(20, within(1e-9));
  }

  private static void assertHasTheTrueShape(Regression fit) {
    assertThat(fit.quadratic().gradient()).containsExactly(new double[] {-3, 0}, within(1e-8));
    assertThat(fit.quadratic().hessian().getData())
        .containsExactly(new double[] {2, 1, 1, 2}, within(1e-8));
  }
}
