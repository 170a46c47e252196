package io.zo.bench.internal.report;

import static io.zo.bench.internal.data.Examples.problem;
import static io.zo.bench.internal.data.Examples.results;
import static io.zo.bench.internal.data.Examples.trial;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Trial;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TargetsTest {
  /**
   * From a gap of 100, these meet 4, 2, 0, 0 and 0 targets, and the last two are plainly worse.
   * Their standard deviation is √3.2 of the 4 targets, so the standard error is 0.2.
   */
  private static final List<Trial> RUNS =
      List.of(
          trial("p", "a", 1, 10, 1e-4),
          trial("p", "a", 2, 10, 0.5),
          trial("p", "a", 3, 10, 150),
          trial("p", "a", 4, 10, 151),
          trial("p", "a", 5, 10, Double.NaN));

  @Test
  void countsEveryRunAtItsAnswer() {
    assertThat(summary(Map.of(Case.TARGETS, "yes")))
        .containsPattern("targets met +worse")
        .containsPattern("0\\.300 \\(0\\.200\\) +40\\.0%");
  }

  /** The two runs meet 1e-1 and 1e-2 of a gap of 1, and nothing of a gap of 0.01. */
  @Test
  void eachRunHasTheTargetsOfItsOwnStart() {
    assertThat(summary(Case.OF_THE_GAP, List.of(from(1, 0.005), from(0.01, 0.005))))
        .contains("0.250 (0.250)");
  }

  @Test
  void targetsInUnitsIgnoreTheStart() {
    assertThat(summary(Case.IN_UNITS, List.of(from(1, 0.005), from(0.01, 0.005))))
        .contains("0.667 (0.000)", "three targets");
  }

  @Test
  void aRunThatBeatsTheKnownOptimumCostsTheOthersNothing() {
    assertThat(summary(Case.OF_THE_GAP, List.of(from(100, -50), from(100, 1e-4))))
        .contains("1.000 (0.000)");
  }

  @Test
  void otherSuitesShowNoTargets() {
    assertThat(summary(Map.of())).doesNotContain("target");
  }

  private static Trial from(double start, double value) {
    List<Trial.Point> curve = List.of(new Trial.Point(0, start), new Trial.Point(10, value));
    return new Trial("p", "a", "", 1, "budget", "", 10, value, curve, List.of());
  }

  private static String summary(String targets, List<Trial> runs) {
    return TerminalSummary.text(
        results("mine", List.of(problem("p", Map.of(Case.TARGETS, targets))), runs));
  }

  private static String summary(Map<String, String> traits) {
    return TerminalSummary.text(results("mine", List.of(problem("p", traits)), RUNS));
  }
}
