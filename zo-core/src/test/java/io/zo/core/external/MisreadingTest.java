package io.zo.core.external;

import static io.zo.core.external.Scripts.oneShot;
import static io.zo.core.external.Scripts.shell;
import static io.zo.core.external.Scripts.solver;
import static io.zo.core.external.Scripts.worker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.ExternalSimulator;
import io.zo.core.Result;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Simulators whose number is not, or may not be, the value at the point. */
class MisreadingTest {
  @TempDir Path folder;

  @ProcessTest
  void aVariableThatReachesTheCommandNowhereIsRefused() {
    Map.of(
            "{x1} {X2}", "x2 reaches the command nowhere.*Did you mean \\{x2}\\?",
            "{X1} {X2}", "x1, x2 reach .*Did you mean \\{x1}\\?",
            "{x0} {x1}", "x2 reaches .*count from \\{x1}.",
            "{x1} ${x2}", "x2 reaches .*left to a shell.*",
            "{seed} {File}", "x1, x2 reach .*Did you mean \\{file}\\?",
            "{seed}", "x1, x2 reach .*")
        .forEach(
            (words, message) -> {
              Problem problem =
                  Problem.minimize(shell(folder, "touch ran", words.split(" ", -1))).from(1, 2);
              assertThatThrownBy(() -> solver(9).solve(problem, folder.resolve("run")))
                  .isInstanceOf(InvalidInputException.class)
                  .hasMessageMatching(message);
            });
    assertThat(folder).isEmptyDirectory();
  }

  @Tag("slow")
  @ProcessTest
  void aProgramThatNeverReadsIsNoWorker() {
    for (String script : List.of("echo 1e20", "echo inf; exit 1", "echo 1e20; sleep 0.8")) {
      Result result = evaluate(shell(folder, script), 3);
      assertThat(result.status()).as(script).isEqualTo(Status.FAILED);
      assertThat(result.message()).contains("never read a request", "{file}");
    }
  }

  @ProcessTest
  void aWorkerMayExitAfterEachAnswer() {
    assertThat(mean(evaluate(shell(folder, "read seed x; echo $x"), 3))).isEqualTo(3);
  }

  @ProcessTest
  void aLaterLineThatMayBeTheAnswerIsShownOnce() {
    for (ExternalSimulator simulator : both("printf '250\\ncost = 12.5\\ndone\\n'")) {
      Result result = evaluate(simulator, 4);
      assertThat(mean(result)).isEqualTo(250);
      assertThat(result.warnings()).singleElement().asString().contains("'250'", "'cost = 12.5'");
      assertThat(result.findings()).singleElement().asString().contains("the line '250'");
    }
  }

  @Tag("slow")
  @ProcessTest
  @EnabledOnOs(OS.LINUX)
  void aWrappedNumberIsReadButNeverBeforeAPlainOne() {
    for (ExternalSimulator simulator : both("echo \"[1] $x\"")) {
      assertThat(mean(evaluate(simulator, 3))).isEqualTo(3);
    }
    for (ExternalSimulator simulator : both("echo '[1] 9'; sleep 0.3; echo $x")) {
      assertThat(mean(evaluate(simulator, 2))).isEqualTo(3);
    }
  }

  @ProcessTest
  void utf16IsRead() throws Exception {
    for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM")) {
      for (String text : List.of("12.5\r\n", "model\r\n12.5\n")) {
        Files.writeString(folder.resolve("reply"), text, Charset.forName(charset));
        for (ExternalSimulator simulator : both("cat reply")) {
          Result result = evaluate(simulator, 2);
          assertThat(mean(result)).as(charset).isEqualTo(12.5);
          assertThat(result.warnings()).isEmpty();
        }
      }
    }
  }

  @ProcessTest
  void aCrashThatARetryMendsIsStillTold() {
    String script = "for i in 1 2; do read l; echo 1; done; read l; echo lost at 7 >&2; exit 139";
    Result result = evaluate(shell(folder, script), 3);
    assertThat(result.droppedSeeds()).isZero();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("1 evaluation failed", "crashed after 2 answers", "SIGSEGV", "lost at 7")
        .doesNotContain("alone");
  }

  private List<ExternalSimulator> both(String body) {
    return List.of(worker(folder, body), oneShot(folder, body));
  }

  private static double mean(Result result) {
    return result.estimate().orElseThrow(() -> new AssertionError(result.message())).mean();
  }

  private static Result evaluate(ExternalSimulator simulator, int samples) {
    return solver(100).evaluate(Problem.minimize(simulator).from(3), samples);
  }
}
