package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Line;
import io.zo.api.LineSearch;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.Solver;
import io.zo.core.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
  @TempDir Path temp;

  private final AtomicLong calls = new AtomicLong();

  /** (x − 1 − z)² for z uniform on [−1, 1], whose expectation is (x − 1)² + 1/3. */
  private Problem bowl() {
    AtomicLong counter = calls;
    return Problem.minimize(
            (x, seed) -> {
              counter.incrementAndGet();
              return Math.pow(x[0] - 1 - new SplittableRandom(seed).nextDouble(-1, 1), 2);
            })
        .from(5);
  }

  private Suite race() {
    Problem exact =
        bowl()
            .withTrueValue(x -> Math.pow(x[0] - 1, 2) + 1.0 / 3)
            .withOptimum(1.0 / 3)
            .threadSafe();
    return Suite.empty("race")
        .problem("bowl", exact)
        .solver("auto", Solver.auto())
        .solver("fd-norm", Solver.named("fd-norm"))
        .budget(500)
        .repeats(4);
  }

  @Test
  void eachValueIsThatOfTheSameRunMadeAlone() {
    BenchResult result = Bench.of(race().seed(7)).run(temp).orElseThrow();

    double[] alone =
        LongStream.range(7, 11)
            .mapToDouble(
                seed ->
                    Math.pow(
                            Solver.auto().budget(500).validation(0).seed(seed).solve(bowl()).x()[0]
                                - 1,
                            2)
                        + 1.0 / 3)
            .toArray();
    assertThat(result.values("bowl", "auto")).containsExactly(alone);
    assertThat(result.report()).isNotEmptyFile();
  }

  @Test
  void anInterruptedBenchGoesOnWhereItStoppedEvenAfterATornLine() throws IOException {
    BenchResult unbroken = Bench.of(race()).run(temp.resolve("unbroken")).orElseThrow();
    long whole = calls.getAndSet(0);
    Path folder = temp.resolve("broken");

    assertThat(Bench.of(race()).workers(1).cancelWhen(() -> calls.get() > whole / 2).run(folder))
        .isEmpty();
    Files.writeString(
        folder.resolve("trials.jsonl"), "{\"format\":1,\"key\":\"ab", StandardOpenOption.APPEND);
    calls.set(0);
    BenchResult resumed = Bench.of(race()).run(folder).orElseThrow();

    assertThat(calls.get()).isBetween(1L, whole / 2 + 500);
    assertThat(resumed.values("bowl", "fd-norm"))
        .containsExactly(unbroken.values("bowl", "fd-norm"));
    assertThat(folder.resolve("curves.csv"))
        .hasSameTextualContentAs(temp.resolve("unbroken/curves.csv"));
    assertThat(Bench.of(race()).run(folder).orElseThrow().reusedRuns()).isEqualTo(8);
  }

  @Test
  void storedRunsServeOnlyTheSameBudgetAndSettings() {
    Suite usual = race().solver("mine", Study.empty().with("solver", "fd-norm"));
    Suite changed =
        race().solver("mine", Study.empty().with("solver", "fd-norm").with("norm.theta", 0.1));
    assertThat(Bench.of(usual).run(temp).orElseThrow().reusedRuns()).isZero();

    assertThat(Bench.of(changed).run(temp).orElseThrow().reusedRuns()).isEqualTo(8);
    assertThat(Bench.of(usual.budget(400)).run(temp).orElseThrow().reusedRuns()).isZero();
  }

  @Test
  void aFailingSolverDoesNotSinkTheRest() {
    Solver broken = Solver.builder().recipe("fd-norm").lineSearch(Broken::new).build();

    BenchResult result = Bench.of(race().solver("broken", broken)).run(temp).orElseThrow();

    assertThat(result.values("bowl", "broken")).containsOnly(16 + 1.0 / 3);
    assertThat(Arrays.stream(result.values("bowl", "auto"))).allMatch(value -> value < 0.4);
  }

  @Test
  void theSummaryTellsOfASolverThatNeverMoved() {
    Problem stairs = Problem.minimize((x, seed) -> Math.abs(Math.floor(x[0]))).from(5.5);

    String summary = Bench.of(race().problem("stairs", stairs)).run(temp).orElseThrow().summary();

    assertThat(summary)
        .contains("fd-norm stalled at its start in 4 of 8 runs, as on stairs")
        .doesNotContain("auto stalled");
  }

  @Test
  void aProblemWithoutATrueValueIsScoredOnSharedSeeds() {
    Suite suite =
        Suite.empty("blind")
            .problem("bowl", bowl())
            .solver("auto", Solver.auto())
            .budget(500)
            .repeats(2);

    // One seed's standard deviation is 0.3 at the optimum, and a hundred are averaged.
    assertThat(Bench.of(suite).run(temp).orElseThrow().values("bowl", "auto"))
        .containsExactly(new double[] {1.0 / 3, 1.0 / 3}, within(0.1));
  }

  @Tag("slow")
  @Test
  void runsOnAProblemThatIsNotThreadSafeNeverOverlap() {
    AtomicInteger inside = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Objective fragile =
        (x, seed) -> {
          most.accumulateAndGet(inside.incrementAndGet(), Math::max);
          LockSupport.parkNanos(1_000);
          inside.decrementAndGet();
          return x[0] * x[0] + seed % 7 * x[0];
        };
    Suite suite =
        Suite.empty("fragile")
            .problem("p", Problem.minimize(fragile).from(3))
            .solver("auto", Solver.auto())
            .budget(2_000)
            .repeats(8);

    assertThat(Bench.of(suite).workers(4).run(temp)).isPresent();
    assertThat(most).hasValue(1);
  }

  @Test
  void tuningFindsTheBestStepOnSeedsThatAreNotReported() throws IOException {
    // The Hessian is 2I, so a step of 1/2 lands on the minimum, and one of 1 or more never nears
    // it.
    Path file =
        Files.writeString(
            temp.resolve("tune.toml"),
            """
            budget = 100
            repeats = 2
            [[problems]]
            problem = "linear-full-rank"
            [[solvers]]
            solver = "fd-sg"
            tune.constant.step = [0.001, 0.01, 0.03, 0.1, 0.2, 0.3, 0.5, 0.9, 1, 2, 4]
            """);

    BenchResult result =
        Bench.of(Suite.read(file).budget(300)).run(temp.resolve("out")).orElseThrow();

    assertThat(result.values("linear-full-rank", "fd-sg"))
        .containsExactly(new double[] {36, 36}, within(1e-9));
    List<String> stored = Files.readAllLines(temp.resolve("out/trials.jsonl"));
    assertThat(stored.stream().filter(line -> line.contains("\"seed\":1,"))).hasSize(1);
    assertThat(stored).hasSize(11 + 5 * 2 + 2);
  }

  @Test
  void aFolderWithOtherFilesIsLeftAlone() throws IOException {
    Files.writeString(temp.resolve("report.html"), "mine");

    assertThatThrownBy(() -> Bench.of(race()).run(temp)).hasMessageContaining("never overwritten");
    assertThat(temp.resolve("report.html")).hasContent("mine");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Files.writeString(temp.resolve("trials.jsonl"), "{\"format\":2}\n");

    assertThatThrownBy(() -> Bench.of(race()).run(temp)).hasMessageContaining("newer zo");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "paper, 41, 5",
    "more-wild, 106, 7",
    "simulation, 16, 7",
    "limit, 16, 6",
    "rough-relative, 53, 2",
    "rough-lognormal, 53, 2",
    "small-budget, 53, 2",
    "rough-bowl, 3, 2",
    "constrained, 35, 2",
    "discrete, 9, 1"
  })
  void aBuiltInSuiteHasItsCasesAndItsQuickFormEverySolver(String name, int problems, int solvers) {
    Suite suite = Suite.named(name);

    assertThat(suite.problems()).hasSize(problems);
    assertThat(suite.solvers()).hasSize(solvers).isEqualTo(Suite.quick(name).solvers());
  }

  private static final class Broken implements LineSearch {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public String description() {
      return "Always throws";
    }

    @Override
    public double search(Line line) {
      throw new IllegalStateException("broken");
    }
  }
}
