package io.zo.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Evaluator;
import io.zo.api.Objective;
import io.zo.core.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The target of {@link ManyWorkers} without a clock: calls over the rounds that they take. */
@Tag("slow")
class RoundsOfWorkersTest {
  private static final int WORKERS = 32;

  @Test
  void smoothPathsKeepTheWorkersBusy() {
    for (int seed = 0; seed < 5; seed++) {
      assertThat(callsPerRound(Workloads::bowl, seed)).isGreaterThan(22.5);
    }
  }

  @Test
  void kinkedPathsKeepTheWorkersBusy() {
    assertThat(callsPerRound(Workloads::kinkedBowl, 0)).isGreaterThan(22.5);
  }

  private static double callsPerRound(Objective objective, int seed) {
    RoundCounter counter = new RoundCounter(objective);
    Solver solver = Solver.builder().evaluator(() -> counter).build().budget(3_000).seed(seed);
    return (double) solver.solve(Workloads.from(20, objective)).evaluations() / counter.rounds;
  }

  private static final class RoundCounter implements Evaluator {
    private final Objective objective;
    private int rounds;

    RoundCounter(Objective objective) {
      this.objective = objective;
    }

    @Override
    public String name() {
      return "round-counter";
    }

    @Override
    public String description() {
      return "Counts the rounds that many workers would take";
    }

    @Override
    public void open(Objective opened, boolean threadSafe, int workers) {}

    @Override
    public void evaluate(Batch batch, Results results) {
      rounds += (batch.size() + WORKERS - 1) / WORKERS;
      for (int i = 0; i < batch.size(); i++) {
        try {
          results.returned(i, objective.evaluate(batch.point(i), batch.seed(i)));
        } catch (Exception e) {
          results.threw(i, e);
        }
      }
    }

    @Override
    public void close() {}
  }
}
