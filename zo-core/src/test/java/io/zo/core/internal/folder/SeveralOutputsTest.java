package io.zo.core.internal.folder;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.Evaluator;
import io.zo.api.InvalidInputException;
import io.zo.api.Model;
import io.zo.api.Objective;
import io.zo.api.Offsets;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.internal.Call;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.Cancellation;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.ThreadEvaluator;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.StudyOutputs;
import io.zo.core.internal.study.StudyProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way of several outputs from a model, through the oracle, to a run folder and back. */
class SeveralOutputsTest {
  private static final double[] ONE = {1};
  private static final int[] SEEDS = {1, 2};

  @TempDir Path run;
  private final AtomicInteger calls = new AtomicInteger();

  private Problem problem(Model model) {
    Model counted =
        (x, seed) -> {
          calls.incrementAndGet();
          return model.evaluate(x, seed);
        };
    return Problem.maximize("profit", counted).outputs("wait", "profit", "seed").from(1);
  }

  private static double[] linear(double[] x, int seed) {
    return new double[] {x[0] + seed, 10 * x[0], NaN};
  }

  private static double[] bowl(double[] x, int seed) {
    double target = 3 + new SplittableRandom(seed).nextGaussian();
    return new double[] {x[0], -(x[0] - target) * (x[0] - target), seed};
  }

  @Test
  void theSolverGetsResidualsAndValidationTheRawOutputs() throws IOException {
    Problem problem =
        problem(SeveralOutputsTest::linear)
            .subjectTo("wait <= 2")
            .subjectTo("x1 <= 9")
            .subjectTo("profit >= 2 wait");
    Consumer<MeteredOracle> work =
        oracle -> {
          assertThat(oracle.responses(ONE, Offsets.of(new double[] {0}, new double[] {2}), SEEDS))
              .isDeepEqualTo(
                  new double[][][] {{{-10, 0, -6}, {-30, 2, -22}}, {{-10, 1, -4}, {-30, 3, -20}}});
          assertThat(oracle.outputs(ONE, SEEDS))
              .isEqualTo(new double[][] {{2, 10, NaN}, {3, 10, NaN}});
          assertThat(oracle.history().callsAfter(3).get(0).residuals()).containsExactly(3, -20);
          assertThat(oracle.hasSeenNoise()).isTrue();
        };

    withOracle(problem, 0, work);
    withOracle(problem, 0, work);

    assertThat(calls).as("the second time is a replay").hasValue(6);
  }

  @Test
  void noiseInAnOutputWithoutALimitIsNotTheSolvers() throws IOException {
    withOracle(
        problem(SeveralOutputsTest::linear).subjectTo("profit <= 50"),
        0,
        oracle -> {
          assertThat(oracle.values(ONE, SEEDS)).containsExactly(-10, -10);
          assertThat(oracle.hasSeenNoise()).isFalse();
        });
  }

  @Test
  void whatIsNotFiniteFailsACallOnlyWhereItMatters() throws IOException {
    double[][] replies = {
      {1, 5, POSITIVE_INFINITY},
      {NEGATIVE_INFINITY, 5, NaN},
      {POSITIVE_INFINITY, 5, 0},
      {NaN, 5, 0},
      {1, NEGATIVE_INFINITY, 0}
    };
    withOracle(
        problem((x, seed) -> replies[seed - 1]).subjectTo("wait <= 2"),
        0,
        oracle ->
            assertThat(oracle.values(ONE, new int[] {1, 2, 3, 4, 5}))
                .containsExactly(-5, -5, NaN, NaN, NaN));

    assertThat(Files.readAllLines(run.resolve("evaluations.csv")))
        .containsExactly(
            "evaluation,seed,x1,value,wait,profit,output.seed,failure",
            "1,1,1.0,5.0,1.0,5.0,Infinity,",
            "2,2,1.0,5.0,-Infinity,5.0,NaN,",
            "3,3,1.0,,,,,\"it returned wait = Infinity, which breaks 'wait <= 2' beyond measure\"",
            "4,4,1.0,,,,,it returned wait = NaN",
            "5,5,1.0,,,,,it returned profit = -Infinity");
  }

  @Test
  void aRetryReplacesEveryOutput() throws IOException {
    withOracle(
        problem((x, seed) -> new double[] {seed, calls.get() == 2 ? NaN : 7, calls.get()}),
        1,
        oracle ->
            assertThat(oracle.outputs(ONE, SEEDS))
                .isDeepEqualTo(new double[][] {{1, 7, 1}, {2, 7, 3}}));
  }

  @Test
  void aRestartRestoresTheResiduals() throws IOException {
    Problem problem = problem(SeveralOutputsTest::linear).subjectTo("wait <= 2");
    withOracle(problem, 0, oracle -> oracle.values(ONE, SEEDS));
    try (RunFolder folder = RunFolder.open(run);
        FileJournal journal = folder.openJournal(problem)) {
      journal.restart();
    }

    withOracle(
        problem,
        0,
        oracle ->
            assertThat(oracle.history().callsAfter(0))
                .extracting(Call::residuals)
                .containsExactly(new double[] {0}, new double[] {1}));
  }

  @Test
  void theHistoryHoldsOutputsThatNoLimitNamesAndSoDoesARestart() throws IOException {
    Problem problem = problem(SeveralOutputsTest::linear);
    Consumer<MeteredOracle> check =
        oracle ->
            assertThat(
                    oracle.history().callsAfter(0).stream()
                        .map(Call::outputs)
                        .toArray(double[][]::new))
                .isEqualTo(new double[][] {{2, 10, NaN}, {3, 10, NaN}});
    Consumer<MeteredOracle> evaluate = oracle -> oracle.values(ONE, SEEDS);
    withOracle(problem, 0, evaluate.andThen(check));
    try (RunFolder folder = RunFolder.open(run);
        FileJournal journal = folder.openJournal(problem)) {
      journal.restart();
    }

    withOracle(problem, 0, check);
  }

  @Test
  void otherOutputsChangeNeitherThePathNorAResume() {
    Solver solver = Solver.auto().budget(300);
    Problem problem = problem(SeveralOutputsTest::bowl);

    Result cut = solver.cancelWhen(() -> calls.get() >= 77).solve(problem, run);
    Result resumed = solver.resume(problem, run);

    assertThat(cut.status()).isEqualTo(Status.INTERRUPTED);
    assertThat((long) calls.get()).isEqualTo(resumed.evaluations());
    assertThat(resumed.toJson()).isEqualTo(solver.workers(2).solve(problem.threadSafe()).toJson());
    assertThat(resumed.x())
        .isEqualTo(solver.solve(Problem.maximize((x, seed) -> bowl(x, seed)[1]).from(1)).x());
  }

  @Test
  void aStoredRunKeepsItsQuestion() throws IOException {
    Problem bare = problem(SeveralOutputsTest::linear);
    Problem problem = bare.subjectTo("−wait ≥ −2");
    withOracle(problem, 0, oracle -> oracle.values(ONE, SEEDS));

    assertThat(StudyOutputs.describes(RunFolder.readStudy(run), problem)).isTrue();
    for (Problem other :
        List.of(bare, problem.optimizing("wait"), problem.outputs("seed", "profit", "wait"))) {
      assertThatThrownBy(() -> Solver.auto().resume(other, run))
          .hasMessageContaining("other outputs, constraints or objective");
    }
    for (String key : List.of("outputs", "objective", "constraints")) {
      assertThatThrownBy(() -> Study.ofRun(run).with(key, "wait"))
          .hasMessageContaining("cannot change");
    }
    assertThatThrownBy(() -> withOracle(problem.outputs("wait", "profit"), 0, oracle -> {}))
        .hasMessageContaining("holds 3 outputs");
  }

  @Test
  void aStudyFileStatesThemAndIsRefusedWithItsLine() throws IOException {
    Path file = run.resolve("study.toml");
    Files.writeString(
        file,
        """
        command = ["simulate"]
        outputs = ["wait", "cost"]
        objective = "cost"
        constraints = ["wait <= 2", "phone >= 1"]
        [variables]
        phone = { start = 6 }
        """);
    Study study = Study.read(file);

    assertThat(study.problem().objectiveOutput()).isOne();
    assertThat(study.problem().constraints()).containsExactly("wait <= 2", "phone >= 1");
    assertThatThrownBy(study.with("outputs", "waits, cost")::problem)
        .hasMessageContainingAll("line 4", "Did you mean 'waits'?");
    assertThatThrownBy(study.with("outputs", "wait,price")::problem)
        .hasMessageContainingAll("line 3", "'cost' is not among the outputs");
  }

  @Test
  void aWrongCountEndsTheRunAtOnce() {
    Problem three = problem((x, seed) -> new double[] {4, 5});
    for (Problem problem : List.of(three, three.outputs("profit"))) {
      Result result = Solver.auto().solve(problem);
      assertThat(result.status()).isEqualTo(Status.FAILED);
      assertThat(result.message()).contains("profit", "a call returned 2 numbers");
      assertThat(calls.getAndSet(0)).isOne();
    }
  }

  @Test
  void anEvaluatorOfOneOutputIsRefusedBeforeAnyCall() {
    Solver solver = Solver.builder().evaluator(() -> new OneOutput(new ThreadEvaluator())).build();

    assertThatThrownBy(() -> solver.solve(problem(SeveralOutputsTest::bowl)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'plain' gives one output");
    assertThat(calls).hasValue(0);
  }

  private record OneOutput(Evaluator threads) implements Evaluator {
    @Override
    public String name() {
      return "plain";
    }

    @Override
    public String description() {
      return "Knows nothing of several outputs";
    }

    @Override
    public void open(Objective objective, boolean threadSafe, int workers) {
      threads.open(objective, threadSafe, workers);
    }

    @Override
    public void evaluate(Batch batch, Results results) {
      threads.evaluate(batch, results);
    }

    @Override
    public void close() {
      threads.close();
    }
  }

  private void withOracle(Problem problem, int retries, Consumer<MeteredOracle> work)
      throws IOException {
    StudyText study = new StudyText(StudyProblem.describe(problem, Entries.NONE), List.of());
    ThreadEvaluator evaluator = new ThreadEvaluator();
    try (RunFolder folder =
            RunFolder.isRun(run) ? RunFolder.open(run) : RunFolder.create(run, study);
        FileJournal journal = folder.openJournal(problem)) {
      evaluator.openForOutputs(problem.objective(), false, 1);
      Cancellation never = new Cancellation(() -> false);
      MeteredOracle oracle = new MeteredOracle(problem, evaluator, journal, never, 1, retries);
      journal.restoreCalls(oracle);
      oracle.limitTo(journal.start(new Allowance(100, 0), never, warning -> {}).budget());
      work.accept(oracle);
      journal.writeEvaluations();
    } finally {
      evaluator.close();
    }
  }
}
