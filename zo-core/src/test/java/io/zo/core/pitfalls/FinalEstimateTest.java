package io.zo.core.pitfalls;

import static io.zo.core.support.Objectives.bowl;
import static io.zo.core.support.Objectives.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.Estimate;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.support.Contender;
import io.zo.core.support.ForEverySolver;
import io.zo.core.support.Objectives;
import io.zo.core.support.Recorder;
import io.zo.core.support.Recorder.Call;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;

/** The reported value of the answer is an honest one. */
@Timeout(60)
class FinalEstimateTest {
  private static final Objective LOUD = (x, seed) -> bowl(x) + 5 * normal(seed);

  @ForEverySolver
  void theEstimateComesFromSeedsThatTheSearchNeverSaw(Contender contender) {
    Recorder recorder = new Recorder(LOUD);
    Problem problem = Problem.minimize(recorder).from(3, 3);

    Result result = contender.solver().budget(1_000).validation(20).solve(problem);

    int searched = recorder.count() - 2 * 20;
    List<Integer> seeds = recorder.calls().stream().map(Call::seed).toList();
    Set<Integer> fresh = new HashSet<>(seeds.subList(searched, seeds.size()));
    double noise = fresh.stream().mapToDouble(Objectives::normal).average().orElseThrow();
    assertThat(fresh).hasSize(20).doesNotContainAnyElementsOf(seeds.subList(0, searched));
    assertThat(result.estimate().orElseThrow().mean())
        .isCloseTo(bowl(result.x()) + 5 * noise, within(1e-12));
  }

  @Tag("slow")
  @ForEverySolver
  void theIntervalCoversTheTruthNineteenTimesInTwenty(Contender contender) {
    Problem problem = Problem.minimize(LOUD).from(3, 3);
    Solver solver = contender.solver().budget(300);

    int covered = 0;
    for (int seed = 1; seed <= 400; seed++) {
      Result result = solver.seed(seed).solve(problem);
      Estimate estimate = result.estimate().orElseThrow();
      double truth = bowl(result.x());
      covered += estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }

    assertThat(covered / 400.0).isBetween(0.92, 0.98);
  }
}
