package io.zo.report.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrendTest {
  private static final List<Double> CALLS =
      IntStream.rangeClosed(1, 400).mapToObj(i -> 10.0 * i).toList();

  @Test
  void valuesWithoutNoiseAreKeptWhicheverWayTheyGo() {
    for (double power : new double[] {-8, 0, 2}) {
      List<Double> values = CALLS.stream().map(calls -> Math.pow(calls, power)).toList();
      assertThat(Trend.through(CALLS, values)).isEqualTo(values);
    }
  }

  @Test
  void scatterGivesItsMeanAndAMissingValueIsPassedOver() {
    double none = Double.NaN;
    assertThat(Trend.through(CALLS.subList(0, 5), List.of(1.0, none, 5.0, 0.0, 2.0)))
        .containsExactly(none, none, 2.0, none, none);
    assertThat(Trend.through(CALLS.subList(0, 1), List.of(none))).containsExactly(none);
  }

  @Test
  void aSteadyFallDoesNotFollowOneSeedBelowItsEnd() {
    assertThat(Trend.through(CALLS.subList(0, 5), List.of(400.0, 60.0, 1e-12, 0.4, 0.3)))
        .containsExactly(400.0, 60.0, 0.3, 0.4, 0.3);
  }

  @Test
  void theTrendEndsFarCloserToTheTruthThanTheValuesDo() {
    for (int seed = 0; seed < 50; seed++) {
      Random noise = new Random(seed);
      List<Double> values =
          CALLS.stream().map(calls -> 75 + 300 / calls + 5 * noise.nextGaussian()).toList();
      List<Double> corners =
          Trend.through(CALLS, values).stream().filter(Double::isFinite).toList();
      assertThat(corners.get(corners.size() - 1)).isCloseTo(75.1, within(1.5));
    }
  }
}
