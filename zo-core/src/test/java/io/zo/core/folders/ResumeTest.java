package io.zo.core.folders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.Evaluator;
import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.internal.evaluation.ThreadEvaluator;
import io.zo.core.support.Contender;
import io.zo.core.support.ForEverySolver;
import io.zo.core.support.Objectives;
import io.zo.core.support.Recorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Taking up a run that was stopped, has finished, or no longer matches. */
class ResumeTest {
  private static final Solver SOLVER = Folders.SOLVER;

  @TempDir Path run;

  @ForEverySolver
  void aCancelledRunGoesOnToTheSameBits(Contender contender) {
    Solver solver = contender.solver(0.01).budget(400);
    Recorder calls = new Recorder(Folders::noisyValley);
    Problem problem = Folders.problem(calls);

    Result first = solver.cancelWhen(() -> calls.count() >= 50).solve(problem, run);
    Result second = solver.cancelWhen(() -> calls.count() >= 123).resume(problem, run);
    Result last = solver.resume(problem, run);

    assertThat(List.of(first.status(), second.status())).containsOnly(Status.INTERRUPTED);
    assertThat(last.toJson()).isEqualTo(solver.solve(Folders.valley()).toJson());
    assertThat(calls.count()).isEqualTo(last.evaluations());
  }

  @ForEverySolver
  void aRunThatRanOutOfTimeGoesOnToTheSameBits(Contender contender, @TempDir Path whole)
      throws IOException {
    Solver solver = contender.solver(0.01).budget(400);
    Solver hurried = solver.timeLimit(Duration.ofMillis(30));
    Problem slow =
        Folders.problem(
            (x, seed) -> {
              Thread.sleep(3);
              return Folders.noisyValley(x, seed);
            });
    assertThat(hurried.solve(slow, run).status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(hurried.resume(slow, run).status()).isEqualTo(Status.TIME_LIMIT);
    long kept = Folders.recorded(run);
    Recorder calls = new Recorder(Folders::noisyValley);

    Result result = solver.resume(Folders.problem(calls), run);

    solver.solve(Folders.valley(), whole);
    Folders.assertSameRun(run, whole);
    assertThat(kept + calls.count()).isEqualTo(result.evaluations());
  }

  @Tag("slow")
  @ForEverySolver
  void anOutageEndsTheRunWithItsBudgetKeptForLater(Contender contender) throws IOException {
    Solver solver = contender.solver(0.01).budget(1_500);
    AtomicInteger calls = new AtomicInteger();
    Problem goesDown =
        Folders.problem(
            (x, seed) -> {
              if (calls.incrementAndGet() > 60) {
                throw new IOException("the licence server is down");
              }
              return Folders.noisyValley(x, seed);
            });

    Result failed = solver.solve(goesDown, run);
    Result stillDown = solver.resume(goesDown, run);
    Result result = solver.resume(Folders.valley(), run);

    assertThat(failed.status()).isEqualTo(Status.FAILED);
    assertThat(failed.message()).contains("seems to be down", "the licence server is down");
    assertThat(stillDown.status()).isEqualTo(Status.FAILED);
    assertThat(stillDown.evaluations()).isLessThan(400);
    assertThat(result.toJson()).isEqualTo(solver.solve(Folders.valley()).toJson());
    assertReplaysTo(result, solver);
  }

  @Test
  void aSimulatorThatWasDownFromTheStartIsTriedAgain() {
    Result failed = SOLVER.solve(Folders.problem((x, seed) -> Double.NaN), run);

    assertThat(failed.status()).isEqualTo(Status.FAILED);
    assertFinishedWell(SOLVER.resume(Folders.valley(), run), 600);
  }

  @Test
  void anEvaluatorThatBrokeDownIsNotTakenForAMismatch() throws IOException {
    Solver losesItsCluster = Contender.builderOf("fd-norm").evaluator(LostCluster::new).build();

    Result failed = losesItsCluster.budget(600).solve(Folders.valley(), run);
    Result result = SOLVER.resume(Folders.valley(), run);

    assertThat(failed.status()).isEqualTo(Status.FAILED);
    assertThat(result.toJson()).isEqualTo(SOLVER.solve(Folders.valley()).toJson());
    assertReplaysTo(result, SOLVER);
  }

  @Tag("slow")
  @ForEverySolver
  void aLargerBudgetExtendsARunAndIsNeverOverspent(Contender contender) {
    Solver solver = contender.solver(0.01);
    Recorder calls = new Recorder(Folders::noisyValley);
    Result first = solver.budget(100).solve(Folders.problem(calls), run);
    Result result = first;

    for (int budget : new int[] {101, 102, 110, 300, 301, 900}) {
      result = solver.budget(budget).resume(Folders.problem(calls), run);

      assertThat(result.evaluations()).isEqualTo(calls.count()).isLessThanOrEqualTo(budget);
      assertThat(result.estimate().orElseThrow().samples()).isGreaterThanOrEqualTo(budget / 50);
    }
    assertThat(result.iterations()).isGreaterThan(first.iterations());
    assertThatThrownBy(() -> solver.budget(899).resume(Folders.valley(), run))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("already has a budget of 900");
  }

  @Test
  void aSmallExtensionKeepsTheBetterEstimate() {
    Result first = SOLVER.validation(100).solve(Folders.valley(), run);

    Result result = SOLVER.budget(601).resume(Folders.valley(), run);

    assertThat(result.x()).isEqualTo(first.x());
    assertThat(result.estimate().orElseThrow().samples()).isEqualTo(100);
  }

  @Test
  void aFinishedRunEvaluatesNothingAndChangesNothing() throws IOException {
    Result first = SOLVER.seed(5).solve(Folders.valley(), run);
    Map<String, String> before = Folders.contents(run);
    Recorder calls = new Recorder(Folders::noisyValley);

    assertThat(SOLVER.resume(Folders.problem(calls), run).toJson()).isEqualTo(first.toJson());
    assertThat(calls.count()).isZero();
    assertThat(Folders.contents(run)).isEqualTo(before);
  }

  @Test
  void aChangedSettingGoesOnFromTheLastIterateAndSaysSo() throws IOException {
    Objective flaky = (x, seed) -> seed % 9 == 0 ? Double.NaN : Folders.noisyValley(x, seed);
    Recorder calls = new Recorder(flaky);
    Problem problem = Folders.problem(calls);
    Result first = SOLVER.cancelWhen(() -> calls.count() >= 200).solve(problem, run);
    List<String> trace = Files.readAllLines(run.resolve("trace.csv"));
    Solver changed = Contender.builderOf("fd-norm").set("forward-difference.step", 1e-5).build();

    Result second = changed.cancelWhen(() -> calls.count() >= 400).resume(problem, run);
    Result last = changed.resume(problem, run);

    assertThat(calls.calls().get(200).x()).containsExactly(first.x()[0], first.x()[1]);
    for (Result result : List.of(second, last)) {
      assertThat(result.warnings())
          .filteredOn(warning -> warning.contains("did not match"))
          .singleElement()
          .asString()
          .contains("from iterate " + first.iterations() + ", after 200 evaluations");
    }
    assertThat(last.status()).isEqualTo(Status.BUDGET);
    assertThat(last.evaluations()).isEqualTo(calls.count()).isLessThanOrEqualTo(600);
    assertThat(last.failedEvaluations())
        .isEqualTo(calls.calls().stream().filter(call -> call.seed() % 9 == 0).count());
    assertThat(Files.readAllLines(run.resolve("trace.csv")))
        .startsWith(trace.toArray(String[]::new))
        .hasSize(1 + (int) last.iterations());
  }

  @Test
  void theStudyKeepsTheSettingThatTheRunWentOnWith() {
    Study.empty()
        .with("problem", "rosenbrock")
        .with("solver", "fd-norm")
        .with("budget", 100)
        .with("out", run)
        .solve();
    Result changed =
        Study.ofRun(run).with("forward-difference.step", 1e-5).with("budget", 200).solve().get(0);

    Result again = Study.ofRun(run).with("budget", 300).solve().get(0);

    assertThat(changed.warnings()).singleElement().asString().contains("did not match");
    assertThat(again.warnings()).isEqualTo(changed.warnings());
  }

  @Test
  void aDamagedLineIsSetAsideAndTheRestMadeAgain() throws IOException {
    Result whole = SOLVER.solve(Folders.valley(), run);
    byte[] journal = Files.readAllBytes(Folders.journal(run));
    journal[journal.length / 2] ^= 1;
    Files.write(Folders.journal(run), journal);

    Result result = SOLVER.resume(Folders.valley(), run);

    assertThat(result.x()).isEqualTo(whole.x());
    assertThat(result.evaluations()).isEqualTo(whole.evaluations());
    assertThat(result.warnings()).singleElement().asString().contains("damaged at byte");
    assertThat(Folders.contents(run).values()).contains(new String(journal, UTF_8));
  }

  @Test
  void aDamagedResultIsRebuiltFromTheJournal() throws IOException {
    Result whole = SOLVER.solve(Folders.valley(), run);
    Files.writeString(run.resolve("result.json"), whole.toJson().substring(0, 150));

    assertThat(SOLVER.resume(Folders.valley(), run).toJson()).isEqualTo(whole.toJson());
    assertThat(run.resolve("result.json")).hasContent(whole.toJson());
  }

  private static void assertFinishedWell(Result result, int budget) {
    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.evaluations()).isLessThanOrEqualTo(budget);
    assertThat(Objectives.bowl(result.x())).isLessThan(1);
    assertThat(result.estimate()).isPresent();
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("did not match"));
  }

  private void assertReplaysTo(Result result, Solver solver) throws IOException {
    Files.delete(run.resolve("result.json"));
    Recorder calls = new Recorder(Folders::noisyValley);
    assertThat(solver.resume(Folders.problem(calls), run).toJson()).isEqualTo(result.toJson());
    assertThat(calls.count()).isZero();
  }

  private static final class LostCluster implements Evaluator {
    private final Evaluator threads = new ThreadEvaluator();
    private int batches;

    @Override
    public String name() {
      return "lost-cluster";
    }

    @Override
    public String description() {
      return "Breaks down at its tenth batch";
    }

    @Override
    public void open(Objective objective, boolean threadSafe, int workers) {
      threads.open(objective, threadSafe, workers);
    }

    @Override
    public void evaluate(Batch batch, Results results) {
      if (++batches == 10) {
        throw new IllegalStateException("the cluster is gone");
      }
      threads.evaluate(batch, results);
    }

    @Override
    public void close() {
      threads.close();
    }
  }
}
