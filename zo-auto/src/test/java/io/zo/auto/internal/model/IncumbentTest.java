package io.zo.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class IncumbentTest {
  private static final double[] START = {0};

  private final Incumbent incumbent = new Incumbent(START, new double[] {9, 10, 11, 10});

  @Test
  void callsBackARunThatHasPlainlyRisen() {
    assertThat(visit(1, 20, 21, 22)).isEmpty();
    assertThat(visit(1, 23)).containsExactly(START);
  }

  @Test
  void oneWildValueOrARiseWithinTheNoiseIsNoReason() {
    assertThat(visit(1, 10, 1e6, 10, 10.5, 11.1, 11.2, 11.1, 11.2)).isEmpty();
  }

  @Test
  void aLowerPlaceTakesOver() {
    assertThat(visit(1, 5, 5.1, 4.9, 5, 5)).isEmpty();

    assertThat(visit(2, 8, 8, 8, 8)).containsExactly(new double[] {1});
  }

  @Test
  void luckyValuesCallBackOnlyOnce() {
    assertThat(visit(1, 20, 21, 22, 23)).hasSize(1);

    assertThat(visit(0, 20, 21, 22, 23, 21, 22, 20)).isEmpty();
  }

  /** Returns the places that it calls back to, on these values at x. */
  private List<double[]> visit(double x, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> incumbent.review(new double[] {x}, value))
        .flatMap(Optional::stream)
        .toList();
  }
}
