package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.core.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StudyRaceTest {
  @TempDir Path temp;

  private final AtomicLong calls = new AtomicLong();

  private final class Counts implements Bench.Progress {
    int runsToMake;
    long promised;
    long callsBefore;
    int done;
    int total;

    @Override
    public void starting(int runs, long most) {
      runsToMake = runs;
      promised = most;
      callsBefore = calls.get();
    }

    @Override
    public void update(int runsDone, int runsInAll) {
      done = runsDone;
      total = runsInAll;
    }
  }

  /** Within its bounds it is highest at (2, 1), where it is 9 give or take 0.01. */
  private Problem hill() {
    AtomicLong counter = calls;
    return Problem.maximize(
            (x, seed) -> {
              counter.incrementAndGet();
              return 10
                  - Math.pow(x[0] - 3, 2)
                  - Math.pow(x[1] - 1, 2)
                  + new SplittableRandom(seed).nextDouble(-0.01, 0.01);
            })
        .from(0, 0)
        .within(new double[] {-5, -5}, new double[] {2, 5});
  }

  private String summary(BenchResult result) {
    return result.summary().replaceAll("\\s+", " ");
  }

  @Test
  void aRaceSaysItsCallsFirstKeepsToThemAndGoesOnFromItsFolder() {
    Suite suite = Suite.of("hill", hill()).budget(300).repeats(3);
    Counts counts = new Counts();

    BenchResult result = Bench.of(suite).listener(counts).run(temp).orElseThrow();

    assertThat(counts.callsBefore).isZero();
    // Fifteen seeds score the start, and up to 13 points of each run.
    assertThat(counts.promised).isEqualTo(15 + 7 * 3 * (300 + 13 * 15));
    assertThat(calls.get()).isBetween(counts.promised / 3, counts.promised);
    assertThat(result.values("hill", "auto")).containsExactly(new double[] {9, 9, 9}, within(0.02));
    assertThat(summary(result))
        .contains("7 solvers with a budget of 300, 21 runs", "Higher is better");
    assertThat(summary(result)).containsPattern("did best: (9\\.00|8\\.99)");

    calls.set(0);
    assertThat(Bench.of(suite).listener(counts).run(temp).orElseThrow().summary())
        .isEqualTo(result.summary());
    assertThat(counts.runsToMake).isZero();
    assertThat(calls.get()).isEqualTo(counts.promised).isEqualTo(15);
  }

  @Test
  void solversThatRefuseAreListedWithTheReasonAndCostNothing() {
    Counts counts = new Counts();
    Suite suite =
        Suite.of("hill", hill().integer("x1").subjectTo("x1 + x2 <= 2.5")).budget(200).repeats(1);

    BenchResult result = Bench.of(suite).listener(counts).run(temp).orElseThrow();

    assertThat(result.values("hill", "auto")).containsExactly(new double[] {8.75}, within(0.05));
    assertThat(result.refusals()).hasSize(6).doesNotContainKey("auto");
    assertThat(counts.callsBefore).isZero();
    assertThat(counts.total).isEqualTo(1);
    assertThat(summary(result))
        .contains(
            "Only auto can",
            "and nelder-mead did not run: they cannot keep to the constraint 'x1 + x2 <= 2.5'");
    assertThatThrownBy(() -> result.values("hill", "cmaes")).hasMessageContaining("cannot keep to");
  }

  @Tag("slow")
  @Test
  void aStudyKeepsItsSolverBudgetAndSeeds() throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(temp.resolve("valley")).resolve("study.toml"),
            """
            problem = "rosenbrock"
            noise = "abs-normal"
            sigma = 0.1
            solver = "fd-norm"
            hessian = "bfgs"
            budget = 150
            seed = 7
            repeat = 2
            validation = 0
            settings.norm.theta = 0.5
            """);
    String own = "fd-norm + bfgs + norm.theta=0.5";

    BenchResult result = Bench.of(Suite.read(file)).run(temp.resolve("out")).orElseThrow();

    assertThat(result.values("valley", own))
        .containsExactly(
            Study.read(file).solve().stream()
                .mapToDouble(run -> run.trueValue().orElseThrow())
                .toArray());
    assertThat(summary(result)).contains("8 solvers with a budget of 150, 16 runs " + own);
  }

  @Tag("slow")
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandIsScoredOnTheStudysWorkers() throws IOException {
    Files.writeString(temp.resolve("line.sh"), "while read seed x; do echo \"$x\"; done");
    Path file =
        Files.writeString(
            temp.resolve("line.toml"),
            """
            command = ["sh", "line.sh"]
            maximize = true
            workers = 2
            budget = 60
            repeat = 1
            variables.x = { start = 1, lower = 0, upper = 2 }
            """);

    BenchResult result = Bench.of(Suite.read(file)).run(temp.resolve("out")).orElseThrow();

    assertThat(result.values("line", "auto")).containsExactly(2);
    assertThat(summary(result))
        .contains("did best: 2, from 1 at the start", "a mean over 10 seeds");
  }

  @Test
  void aBrokenSimulatorIsNamed() {
    Problem broken =
        Problem.minimize(
                (x, seed) -> {
                  throw new IllegalStateException("no licence");
                })
            .from(1);

    BenchResult result =
        Bench.of(Suite.of("broken", broken).budget(50).repeats(1)).run(temp).orElseThrow();

    assertThat(summary(result))
        .contains("Every run failed.", "no licence")
        .doesNotContain("did best");
  }

  @Test
  void everyCountOfRunsHasThoseForTuning() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("tuned.toml"),
            """
            budget = 50
            repeats = 3
            problems = ["rosenbrock"]
            solvers = ["fd-norm", { solver = "fd-sg", tune.constant.step = [1e-4, 1e-3] }]
            """);
    Counts counts = new Counts();
    Bench bench = Bench.of(Suite.read(file).featuring("fd-sg")).listener(counts);

    String summary = summary(bench.run(temp.resolve("out")).orElseThrow());

    assertThat(summary)
        .startsWith("tuned: 2 solvers on 1 case, 10 runs, of which 4 for tuning fd-sg is");
    assertThat(Arrays.asList(counts.runsToMake, counts.done, counts.total)).containsOnly(10);
    assertThat(counts.promised).isEqualTo(10 * 50);
    assertThat(bench.run(temp.resolve("out")).orElseThrow().reusedRuns()).isEqualTo(10);
    assertThat(counts.promised).isZero();
  }

  @Test
  @Tag("slow")
  void anAddedSolverComesBeforeThePapersClaims() throws IOException {
    Suite suite =
        Suite.quick("paper")
            .budget(60)
            .repeats(1)
            .solver("fd-norm + same", Study.empty().with("solver", "fd-norm"));
    Counts counts = new Counts();

    BenchResult result = Bench.of(suite).listener(counts).run(temp).orElseThrow();

    // On each of 11 cases: 6 solvers, and two of them try 31 steps and then the best 5.
    int runs = 11 * (6 + 2 * (31 + 5));
    assertThat(Arrays.asList(counts.runsToMake, counts.done, counts.total)).containsOnly(runs);
    assertThat(summary(result))
        .startsWith(
            "paper: 6 solvers on 11 cases, "
                + runs
                + " runs, of which 792 for tuning fd-norm + same is ")
        .contains("Against fd-norm, on which it is based", "The report also judges")
        .doesNotContain("beat tuned fd-sg");
    assertThat(Files.readString(result.report()))
        .containsSubsequence(
            "<h2>fd-norm + same", "<h2>Ranking", "<h2>Final gaps", "<h2>The paper's claims");
  }
}
