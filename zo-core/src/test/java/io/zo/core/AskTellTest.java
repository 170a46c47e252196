package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.PeerSolver;
import io.zo.api.Problem;
import io.zo.api.Recipe;
import io.zo.api.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

final class AskTellTest {
  private static final Solver SOLVER = Solver.auto().budget(600);
  private static final Problem BOWL = Problem.minimize(AskTellTest::bowl).from(3, -1);
  private static final Problem LIMITED =
      Problem.minimize("cost", (x, seed) -> new double[] {bowl(x, seed), x[0] + noise(seed)})
          .outputs("cost", "load")
          .from(3, 4)
          .integer("x2")
          .subjectTo("load >= 1.5");

  @TempDir Path folder;

  private static double noise(int seed) {
    return 0.1 * new SplittableRandom(seed).nextGaussian();
  }

  private static double bowl(double[] x, int seed) {
    return Math.pow(x[0] - 1 - noise(seed), 2) + Math.pow(x[1] - 2, 2);
  }

  private static double[] simulate(Problem problem, AskTell.Call call) {
    try {
      return problem.objective().outputs(call.x(), call.seed());
    } catch (Exception fault) {
      throw new AssertionError(fault);
    }
  }

  /** Tells a random part of what waits each time, in a random order, from several threads. */
  private static Result drive(AskTell run, Problem problem) {
    Random random = new Random(5);
    try (run) {
      for (List<AskTell.Call> calls = run.ask(); !calls.isEmpty(); calls = run.ask()) {
        List<AskTell.Call> some = new ArrayList<>(calls);
        Collections.shuffle(some, random);
        some.subList(0, 1 + random.nextInt(some.size())).parallelStream()
            .forEach(call -> run.tell(call.id(), simulate(problem, call)));
      }
      return run.result().orElseThrow();
    }
  }

  static Stream<String> solvers() {
    Catalog catalog = Catalog.installed();
    return Stream.<Extension>concat(
            catalog.all(Recipe.class).stream(), catalog.all(PeerSolver.class).stream())
        .map(Extension::name);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everySolverGivesTheBitsOfAPlainRun(String name) {
    Solver solver = Solver.named(name).budget(400);

    assertThat(drive(solver.start(BOWL.withObjective(AskTell.TOLD)), BOWL).toJson())
        .isEqualTo(solver.solve(BOWL).toJson());
  }

  @Test
  void limitsAndGridsGiveTheBitsOfAPlainRun() {
    assertThat(drive(SOLVER.start(LIMITED), LIMITED).toJson())
        .isEqualTo(SOLVER.solve(LIMITED).toJson());
  }

  @Test
  void aFolderKeepsIdsAndResultsAcrossOpenings() {
    Solver solver = SOLVER.budget(60);
    List<Long> ids = new ArrayList<>();
    Optional<Result> result = Optional.empty();
    while (result.isEmpty()) {
      assertThat(folder.resolve("result.json")).doesNotExist();
      try (AskTell run = solver.start(BOWL, folder)) {
        AskTell.Call call = run.ask().get(0);
        ids.add(call.id());
        run.tell(call.id(), simulate(BOWL, call));
        result = run.result();
      }
    }

    assertThat(result.orElseThrow().toJson()).isEqualTo(solver.solve(BOWL).toJson());
    assertThat(ids)
        .isEqualTo(LongStream.rangeClosed(1, result.orElseThrow().evaluations()).boxed().toList());
    assertThat(folder.resolve("result.json"))
        .content()
        .isEqualTo(result.orElseThrow().toJson() + "\n");
  }

  @Test
  void askingTwiceGivesTheSameCallsAndTellingTwiceIsHarmless() {
    try (AskTell run = SOLVER.start(BOWL)) {
      assertThat(run.ask()).isEqualTo(run.ask());
      run.tell(1, 0.0);
      run.tell(1, -0.0);

      assertThat(run.ask()).extracting(AskTell.Call::id).containsExactly(2L);
      assertThat(run.result()).isEmpty();
    }
  }

  @Test
  void oneBadResultRefusesAllThatCameWithIt() {
    try (AskTell run = SOLVER.start(BOWL)) {
      run.tell(1, 7.5);

      assertThatThrownBy(() -> run.tell(Map.of(2L, new double[] {7.5}, 1L, new double[] {8})))
          .hasMessageContaining("call 1 was already told");
      assertThatThrownBy(() -> run.tell(Map.of(2L, new double[] {7.5}, 3L, new double[] {8})))
          .hasMessage("the run has asked for no call with id 3");
      assertThatThrownBy(() -> run.tell(2, 1, 2))
          .hasMessageContaining("2 numbers, but the problem has 1 output");
      assertThat(run.ask()).extracting(AskTell.Call::id).containsExactly(2L);
    }
  }

  @Test
  void aFinishedFolderStillKnowsWhatItWasTold() {
    double[] first;
    try (AskTell run = SOLVER.start(LIMITED)) {
      first = simulate(LIMITED, run.ask().get(0));
    }
    Result result = drive(SOLVER.start(LIMITED, folder), LIMITED);

    try (AskTell run = SOLVER.start(LIMITED, folder)) {
      run.tell(1, first);
      assertThatThrownBy(() -> run.tell(1, first[0], 99))
          .hasMessageContaining("already told (" + first[0]);
      assertThatThrownBy(() -> run.fail(1, "lost")).hasMessageEndingWith("cannot be a failure");
      assertThatThrownBy(() -> run.tell(result.evaluations() + 1, first))
          .hasMessageContaining("no call");
      assertThat(run.ask()).isEmpty();
    }
    assertThat(Study.ofRun(folder).solve().get(0).toJson()).isEqualTo(result.toJson());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void aFailedRunStaysEndedUntilItsBudgetIsRaised(int good) {
    long last = 0;
    try (AskTell run = SOLVER.start(BOWL, folder)) {
      for (List<AskTell.Call> calls = run.ask(); !calls.isEmpty(); calls = run.ask()) {
        AskTell.Call call = calls.get(0);
        last = call.id();
        if (last <= good) {
          run.tell(last, simulate(BOWL, call));
        } else {
          run.fail(last, "the queue lost it");
        }
      }
      assertThat(run.result().orElseThrow().message()).contains("the queue lost it");
    }

    try (AskTell run = SOLVER.start(BOWL, folder)) {
      assertThat(run.result().orElseThrow().status()).isEqualTo(Status.FAILED);
    }
    try (AskTell run = SOLVER.budget(601).start(BOWL, folder)) {
      assertThat(run.ask().get(0).id()).isEqualTo(last + 1);
    }
  }

  @Test
  void anotherSolverNeverReusesAnIdThatIsOut() {
    long out;
    try (AskTell run = SOLVER.start(BOWL, folder)) {
      for (List<AskTell.Call> calls = run.ask(); calls.get(0).id() < 50; calls = run.ask()) {
        calls.forEach(call -> run.tell(call.id(), simulate(BOWL, call)));
      }
      out = run.ask().stream().mapToLong(AskTell.Call::id).max().orElseThrow();
    }

    try (AskTell run = Solver.named("fd-norm").start(BOWL, folder)) {
      assertThat(run.ask().get(0).id()).isEqualTo(out + 1);
    }
  }

  @Test
  void aWaitingFolderIsNoRunToSolveWithoutASimulator() {
    SOLVER.start(BOWL, folder).close();

    assertThatThrownBy(() -> Study.ofRun(folder).solve()).hasMessageContaining("zo ask");
    assertThat(SOLVER.resume(BOWL, folder).toJson()).isEqualTo(SOLVER.solve(BOWL).toJson());
  }

  @Test
  void aStudyNeedsNoCommandButKeepsItsSeed() {
    Study study = Study.empty().with("x0", "3,-1").with("budget", 600).with("out", folder);

    assertThat(drive(study.start(UnaryOperator.identity()), BOWL).toJson())
        .isEqualTo(SOLVER.solve(BOWL).toJson());
    assertThatThrownBy(() -> study.with("seed", 2).start(UnaryOperator.identity()))
        .hasMessageContaining("another seed");
  }

  @Test
  void aRefusalIsThrownFromTheStart() {
    assertThatThrownBy(() -> Solver.named("fd-norm").start(LIMITED))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot keep to");
  }

  @Test
  void closingEndsTheThreadWithAnInterruptedResult() {
    AtomicReference<Thread> solving = new AtomicReference<>();
    AskTell run = started(solving);

    run.close();

    assertThat(solving.get().isAlive()).isFalse();
    assertThat(run.ask()).isEmpty();
    assertThat(run.result().orElseThrow().status()).isEqualTo(Status.INTERRUPTED);
    assertThatThrownBy(() -> run.tell(1, 0)).hasMessageContaining("closed");
  }

  @Test
  @Timeout(60)
  void droppingEndsTheThread() throws InterruptedException {
    AtomicReference<Thread> solving = new AtomicReference<>();
    assertThat(started(solving).ask()).isNotEmpty();

    while (solving.get().isAlive()) {
      System.gc();
      solving.get().join(100);
    }

    assertThat(solving.get().getState()).isEqualTo(Thread.State.TERMINATED);
  }

  /** Drives a run through its first iteration, whose listener shows the solver's thread. */
  private static AskTell started(AtomicReference<Thread> solving) {
    AskTell run = SOLVER.listener(event -> solving.set(Thread.currentThread())).start(BOWL);
    for (List<AskTell.Call> calls = run.ask(); solving.get() == null; calls = run.ask()) {
      for (AskTell.Call call : calls) {
        run.tell(call.id(), simulate(BOWL, call));
      }
    }
    return run;
  }
}
