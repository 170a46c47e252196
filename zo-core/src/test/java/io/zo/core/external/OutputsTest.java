package io.zo.core.external;

import static io.zo.core.external.Scripts.oneShot;
import static io.zo.core.external.Scripts.shell;
import static io.zo.core.external.Scripts.solver;
import static io.zo.core.external.Scripts.worker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.ExternalSimulator;
import io.zo.core.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands that give named outputs. */
class OutputsTest {
  @TempDir Path folder;

  @ProcessTest
  void bothProtocolsGiveEveryFormInStepWithTheRequests() throws Exception {
    for (String body :
        List.of(
            "echo step 1; echo $seed,$x",
            "echo 8 9; echo cost: $x; echo time = 4; echo wait = $seed; echo 6 7",
            "printf '{\\n\"cost\": %s,\\n\"wait\": %s\\n}\\n' $x $seed")) {
      for (ExternalSimulator simulator : both(body)) {
        Objective pool = problem(simulator).objective().open();
        try {
          for (int seed = 1; seed < 4; seed++) {
            double[] x = {seed + 0.5};
            assertThat(pool.outputs(x, seed)).as(body).containsExactly(seed, x[0]);
          }
          assertThat(pool.evaluate(new double[] {7}, 1)).isEqualTo(7);
        } finally {
          pool.close();
        }
      }
    }
  }

  @ProcessTest
  void oneNameNeedsNoWrapper() {
    for (ExternalSimulator simulator : both("echo 250; echo cost = $x; echo took 2 s")) {
      Result result = solver(9).evaluate(Problem.minimize(simulator).from(3).outputs("cost"), 3);
      assertThat(result.estimate().orElseThrow().mean()).isEqualTo(3);
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Tag("slow")
  @ProcessTest
  @EnabledOnOs(OS.LINUX)
  void aBadReplyIsShown() {
    Map.of("1 2 3", "holds 3 numbers", "cost = 1", "no value for wait")
        .forEach(
            (reply, cause) -> {
              for (ExternalSimulator simulator : both("echo " + reply)) {
                assertThatThrownBy(() -> call(simulator))
                    .hasMessageContainingAll(cause, "\n    " + reply);
              }
            });
  }

  @ProcessTest
  void aWorkerGivesEachNameOnce() {
    assertThatThrownBy(() -> call(worker(folder, "echo cost=1 wait=2; echo cost=3")))
        .hasMessageContaining("more than one reply");
  }

  @ProcessTest
  void aFirstLineThatNomadWouldReadIsShownOnce() {
    Result result = solver(9).evaluate(problem(shell(folder, "echo 1 2; echo 3 4", "{file}")), 3);
    assertThat(result.estimate().orElseThrow().mean()).isEqualTo(4);
    assertThat(result.warnings()).singleElement().asString().contains("NOMAD", "'1 2'", "'3 4'");
    Problem same = problem(shell(folder, "echo 3 4; echo 3.0 4", "{file}"));
    assertThat(solver(9).evaluate(same, 3).warnings()).isEmpty();
  }

  private List<ExternalSimulator> both(String body) {
    return List.of(worker(folder, body), oneShot(folder, body));
  }

  private static void call(ExternalSimulator simulator) throws Exception {
    problem(simulator).objective().outputs(new double[] {3}, 1);
  }

  private static Problem problem(ExternalSimulator simulator) {
    return Problem.minimize(simulator).from(3).outputs("wait", "cost").optimizing("cost");
  }
}
