package io.zo.bench.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.pose.Pose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScorerTest {
  /** The least cost is 40, at x = 4. The outputs are not declared, so they are sampled. */
  private static final Problem PROBLEM =
      Problem.minimize("cost", (x, seed) -> new double[] {8 / x[0], 10 * x[0]})
          .outputs("wait", "cost")
          .from(1)
          .subjectTo("wait <= 2")
          .withOptimum(40);

  @Test
  void breakingALimitGainsNothing() {
    try (Scorer scorer = new Scorer(PROBLEM, 3, 1, () -> false)) {
      assertThat(scorer.at(new double[] {8})).isEqualTo(80);
      assertThat(scorer.answer(new double[] {8})).contains(new Trial.Answer(80, 0));
      assertThat(scorer.answer(new double[] {2})).contains(new Trial.Answer(20, 1));
      assertThat(scorer.at(new double[] {2})).isEqualTo(40 + 20 + 40 * 1);
    }
  }

  /** From 1 to 2, a tenth of the box, the cost rises by 10 and the wait falls by 4. */
  @Test
  void inUnitsTheWorseOfTheGapAndTheViolationCounts() {
    Problem boxed = PROBLEM.within(new double[] {1}, new double[] {11});
    try (Scorer scorer = new Scorer(boxed, 3, 1, () -> false)) {
      scorer.measureIn(Pose.none(boxed, scorer::means).units());

      assertThat(scorer.at(new double[] {8})).isEqualTo(40 + 40 / 10.0);
      assertThat(scorer.at(new double[] {2})).isEqualTo(40 + 2 / 4.0);
    }
  }

  @Test
  void aStoredTrialKeepsItsCostAndViolation(@TempDir Path folder) throws IOException {
    var answer = Optional.of(new Trial.Answer(20, 0.5));
    var trial = new Trial("p", "s", "", 1, "budget", "", 9, 80, List.of(), List.of(), answer);
    try (TrialStore store = new TrialStore(folder)) {
      store.add("key", trial);
    }
    try (TrialStore store = new TrialStore(folder)) {
      assertThat(store.find("key")).contains(trial);
    }
  }
}
