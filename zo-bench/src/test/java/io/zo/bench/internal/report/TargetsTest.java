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
  /** From a gap of 100, these meet 4, 2, 0, 0 and 0 targets, and the last two are plainly worse. */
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
        .containsPattern("0\\.300 +40\\.0%");
  }

  @Test
  void otherSuitesShowNoTargets() {
    assertThat(summary(Map.of())).doesNotContain("target");
  }

  private static String summary(Map<String, String> traits) {
    return TerminalSummary.text(results("mine", List.of(problem("p", traits)), RUNS));
  }
}
