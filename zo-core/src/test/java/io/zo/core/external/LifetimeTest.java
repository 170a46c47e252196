package io.zo.core.external;

import static io.zo.core.external.Scripts.BOWL;
import static io.zo.core.external.Scripts.HANG;
import static io.zo.core.external.Scripts.assertAllEnded;
import static io.zo.core.external.Scripts.oneShot;
import static io.zo.core.external.Scripts.shell;
import static io.zo.core.external.Scripts.solve;
import static io.zo.core.external.Scripts.solver;
import static io.zo.core.external.Scripts.worker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.ExternalSimulator;
import io.zo.core.Result;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Processes that hang, die or linger. Orphans can be found only on Linux. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class LifetimeTest {
  private static final double[] POINT = {3};

  @TempDir Path folder;

  @ProcessTest
  void aTimeOutEndsTheWholeTreeOfAWorker() throws Exception {
    assertTimesOut(worker(folder, HANG));
  }

  @ProcessTest
  void aTimeOutEndsTheWholeTreeOfOneEvaluation() throws Exception {
    assertTimesOut(oneShot(folder, HANG));
  }

  @ProcessTest
  void theStepShortensWhereTheSimulatorHangs() throws Exception {
    String body =
        "if LC_ALL=C awk -v x=$x 'BEGIN { exit !(x + 0 > 2) }'; then " + HANG + "; fi; " + BOWL;
    Problem problem =
        Problem.minimize(worker(folder, body).timeout(Duration.ofSeconds(1))).from(-1).threadSafe();
    Result result = solver(60).workers(2).solve(problem);
    assertThat(result.failedEvaluations()).isPositive();
    assertThat(result.x()[0]).isCloseTo(1, within(0.01));
    assertAllEnded(folder);
  }

  @ProcessTest
  void theTimeLimitCutsShortAHungEvaluation() throws Exception {
    for (ExternalSimulator simulator : List.of(worker(folder, HANG), oneShot(folder, HANG))) {
      Result result =
          solver(100).timeLimit(Duration.ofSeconds(1)).solve(Problem.minimize(simulator).from(3));
      assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
      assertThat(result.failedEvaluations()).isZero();
    }
    assertAllEnded(folder);
  }

  @ProcessTest
  void aWorkerThatDiesEvery700CallsIsRestarted() {
    String body = "echo $((seed % 100))";
    Result steady = evaluate(worker(folder, body));
    Result crashing =
        evaluate(worker(folder, "[ $((n = ${n:-0} + 1)) -lt 700 ] || kill -9 $$; " + body));
    Result retiring =
        evaluate(worker(folder, body + "; [ $((n = ${n:-0} + 1)) -lt 700 ] || exit 0"));
    assertThat(crashing.failedEvaluations()).isEqualTo(3);
    assertThat(crashing.droppedSeeds()).isZero();
    assertThat(crashing.estimate()).usingRecursiveComparison().isEqualTo(steady.estimate());
    assertThat(retiring.toJson()).isEqualTo(steady.toJson());
  }

  @ProcessTest
  void aSearchGoesOnThroughRestarts() {
    Result crashing =
        solve(worker(folder, "[ $((n = ${n:-0} + 1)) -lt 15 ] || exit 1; " + BOWL), 80);
    assertThat(crashing.failedEvaluations()).isPositive();
    assertThat(crashing.x()[0]).isCloseTo(1, within(0.01));
  }

  @ProcessTest
  void whatAnEvaluationLeftRunningEndsWithTheRun() throws Exception {
    String stray = "sleep 300 >/dev/null 2>&1 & echo $! >>pids; ";
    assertThat(oneShot(folder, stray + "echo 1").evaluate(POINT, 1)).isEqualTo(1);
    assertThat(worker(folder, stray + "echo 1").evaluate(POINT, 1)).isEqualTo(1);
    assertAllEnded(folder);
  }

  @ProcessTest
  void whatACrashLeftRunningEndsAtOnce() throws Exception {
    Objective pool = oneShot(folder, "sleep 300 >/dev/null 2>&1 & echo $! >>pids; exit 1").open();
    try {
      assertThatThrownBy(() -> pool.evaluate(POINT, 1)).hasMessageContaining("status 1");
      assertAllEnded(folder);
    } finally {
      pool.close();
    }
  }

  @ProcessTest
  void aStrayThatHoldsTheOutputOpenDoesNotHoldUpTheValue() throws Exception {
    assertThat(
            oneShot(folder, "sleep 300 & echo $! >>pids; sleep 0.1; printf 6").evaluate(POINT, 1))
        .isEqualTo(6);
    assertAllEnded(folder);
  }

  @ProcessTest
  void aWorkerThatIgnoresTheEndOfItsInputIsEnded() throws Exception {
    assertThat(shell(folder, "read line; echo 1; read line; " + HANG).evaluate(POINT, 1))
        .isEqualTo(1);
    assertAllEnded(folder);
  }

  @ProcessTest
  void aTrapCleansUpOnceAndWhatItPrintsIsNoAnswer() {
    String body = "trap 'sleep 0.2 && echo clean >>cleaned; echo 7; exit 0' TERM; " + HANG;
    for (ExternalSimulator simulator : List.of(worker(folder, body), oneShot(folder, body))) {
      assertThatThrownBy(() -> simulator.timeout(Duration.ofSeconds(1)).evaluate(POINT, 1))
          .hasMessageContaining("time-out");
      Problem problem = Problem.minimize(simulator).from(3).threadSafe();
      Result cut = solver(9).workers(2).timeLimit(Duration.ofSeconds(1)).evaluate(problem, 2);
      assertThat(cut.estimate()).isEmpty();
    }
    assertThat(folder.resolve("cleaned")).hasContent("clean\n".repeat(6));
  }

  @ProcessTest
  void aProcessThatIgnoresSigtermIsKilled() throws Exception {
    assertTimesOut(oneShot(folder, "trap '' TERM; " + HANG));
  }

  private void assertTimesOut(ExternalSimulator simulator) throws Exception {
    Objective pool = simulator.timeout(Duration.ofSeconds(1)).open();
    try {
      assertThatThrownBy(() -> pool.evaluate(POINT, 1)).hasMessageContaining("time-out of 1s");
      assertAllEnded(folder);
    } finally {
      pool.close();
    }
  }

  private static Result evaluate(ExternalSimulator simulator) {
    return solver(10_000).evaluate(Problem.minimize(simulator).from(3), 2_200);
  }
}
