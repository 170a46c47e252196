package io.zo.bench.internal.stats;

import static io.zo.bench.internal.data.Examples.trial;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.bench.internal.data.Case;
import io.zo.report.internal.page.Band;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class GapsTest {
  @Test
  void theKnownOptimumStandsUntilARunBeatsIt() {
    assertThat(gaps(false, OptionalDouble.of(2), 3, 5)).isEqualTo(new Gaps(2, true, 2e-14));
    assertThat(gaps(false, OptionalDouble.of(2), 1, 5)).isEqualTo(new Gaps(1, false, 1e-14));
  }

  @Test
  void maximizingMeasuresDownFromTheGreatestValue() {
    Gaps gaps = gaps(true, OptionalDouble.empty(), 130, 150);
    assertThat(gaps.best()).isEqualTo(150);
    assertThat(gaps.at(130)).isEqualTo(20);
  }

  @Test
  void valuesThatAreNotFiniteAreWorstAndNeverTheOptimum() {
    Gaps gaps = gaps(false, OptionalDouble.empty(), Double.NaN, Double.NEGATIVE_INFINITY, 7);
    assertThat(gaps.best()).isEqualTo(7);
    assertThat(gaps.at(Double.NaN)).isInfinite();
    assertThat(gaps.beats(1e137, gaps.at(Double.NEGATIVE_INFINITY))).isTrue();
    assertThat(gaps.beats(gaps.at(Double.NaN), gaps.at(Double.NaN))).isFalse();
  }

  @Test
  void gapsWithinRoundingAreFloored() {
    Gaps gaps = gaps(false, OptionalDouble.of(1), 1);
    assertThat(gaps.at(Math.nextUp(1.0))).isEqualTo(1e-14);
    assertThat(gaps.isFloored(gaps.at(1 + 1e-13))).isFalse();
    assertThat(gaps(false, OptionalDouble.of(0), 1).at(1e-40)).isEqualTo(1e-30);
  }

  @Test
  void aBandKeepsAnEndedRunAtItsAnswerAndStopsWithTheShortestRun() {
    Gaps gaps = new Gaps(0, true, 1e-30);
    Score score =
        Score.of("a", List.of(trial("p", "a", 1, 10, 2), trial("p", "a", 2, 50, 4)), gaps);
    assertThat(Bands.ofGaps(score, gaps, 20)).isEqualTo(new Band(2, 51, 100));
    assertThat(Bands.ofGaps(score, gaps, 900)).isEqualTo(new Band(2, 3, 4));
    assertThat(Bands.ofSteps(score, step -> (double) step.sampleSize(), 2).mean()).isEqualTo(8);
    assertThat(Bands.ofSteps(score, step -> (double) step.sampleSize(), 3).mean()).isNaN();
  }

  private static Gaps gaps(boolean maximize, OptionalDouble optimum, double... values) {
    return Gaps.of(
        new Case("p", 4, 1_000, maximize, 100, optimum, OptionalDouble.empty(), Map.of()),
        Arrays.stream(values).mapToObj(value -> trial("p", "a", 1, 10, value)).toList());
  }
}
