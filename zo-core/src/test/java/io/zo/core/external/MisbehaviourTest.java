package io.zo.core.external;

import static io.zo.core.external.Scripts.oneShot;
import static io.zo.core.external.Scripts.shell;
import static io.zo.core.external.Scripts.solve;
import static io.zo.core.external.Scripts.worker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.InvalidInputException;
import io.zo.api.Status;
import io.zo.core.ExternalSimulator;
import io.zo.core.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** Simulators that break the protocol, or cannot be started. */
class MisbehaviourTest {
  private static final double[] POINT = {3};

  @TempDir Path folder;

  @ProcessTest
  void noNumberIsAnErrorWithTheCommandItsStatusAndItsOutput() {
    for (String placeholder : List.of("{x}", "none")) {
      Result result = solve(shell(folder, "echo la$0; echo no li$0 >&2; exit 3", placeholder), 4);
      assertThat(result.status()).isEqualTo(Status.FAILED);
      assertThat(result.message()).contains("sh -c 'echo la$0;", "status 3", "lash", "no lish");
    }
  }

  @Tag("slow")
  @ProcessTest
  void aDecimalCommaIsNamed() {
    for (ExternalSimulator simulator :
        List.of(oneShot(folder, "echo 3,5"), worker(folder, "echo 3,5"))) {
      Result result = solve(simulator, 4);
      assertThat(result.status()).isEqualTo(Status.FAILED);
      assertThat(result.message()).contains("'3,5' has a decimal comma", "status 0");
    }
  }

  @ProcessTest
  void aNumberBeforeACrashIsNoValue() {
    assertThatThrownBy(() -> oneShot(folder, "echo 1; exit 9").evaluate(POINT, 1))
        .hasMessageContaining("status 9");
  }

  @ProcessTest
  void aMisspeltPlaceholderIsNamed() {
    assertThatThrownBy(() -> ExternalSimulator.of("echo", "--seed={sead}").evaluate(POINT, 1))
        .hasMessageContaining("{sead} was passed as it is");
  }

  @Tag("slow")
  @ProcessTest
  void aWorkerThatNeverFlushesGetsAHint() {
    // The time-out stands in where the system does not show what a process is waiting for.
    ExternalSimulator buffered =
        ExternalSimulator.of("awk", "{ print $2 }").timeout(Duration.ofSeconds(10));
    Result result = solve(buffered, 1);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("flush");
  }

  @Tag("slow")
  @ProcessTest
  void aWorkerThatWaitsOnANamedPipeIsNotTakenForStuck() throws Exception {
    String script =
        "mkfifo answers; exec 3<>answers; while read line; do read value <&3; echo $value; done";
    Process feeder =
        new ProcessBuilder("sh", "-c", "sleep 3; echo 8 1<>answers")
            .directory(folder.toFile())
            .start();
    assertThat(shell(folder, script).evaluate(POINT, 1)).isEqualTo(8);
    assertThat(feeder.waitFor()).isZero();
  }

  @ProcessTest
  void twoNumbersForOneRequestAreDetected() {
    assertSurplus(worker(folder, "echo 1; echo 2"));
  }

  @ProcessTest
  void aSecondNumberThatComesLateIsNotTakenForTheNextAnswer() {
    assertSurplus(worker(folder, "sleep 0.2; echo 1; sleep 0.2; echo 2"));
  }

  @ProcessTest
  void aBannerThatIsANumberIsNotTakenForTheFirstAnswer() {
    assertSurplus(shell(folder, "echo 2024; while read line; do sleep 0.2; echo 1; done"));
  }

  @ProcessTest
  void megabytesOnStandardErrorNeitherBlockNorPileUp() throws Exception {
    String flood = "yes a line of the log | head -c 4000000 >&2; head -c 20000000 /dev/zero >&2; ";
    assertThat(worker(folder, flood + "echo 2").evaluate(POINT, 1)).isEqualTo(2);
    assertThatThrownBy(() -> oneShot(folder, flood + "exit 1").evaluate(POINT, 1))
        .message()
        .contains("a line of the log")
        .hasSizeLessThan(1_500);
  }

  @ProcessTest
  void aLineHasALimit() throws Exception {
    assertThat(oneShot(folder, "head -c 16777216 /dev/zero; echo; echo 2").evaluate(POINT, 1))
        .isEqualTo(2);
    for (ExternalSimulator simulator :
        List.of(
            oneShot(folder, "head -c 16777217 /dev/zero; echo; echo 2"),
            worker(folder, "cat /dev/zero"))) {
      Result result = solve(simulator, 50);
      assertThat(result.message()).contains("more than 16 MiB");
      assertThat(result.evaluations()).isEqualTo(1);
    }
  }

  @ProcessTest
  void aCommandThatCannotRunIsRefusedByName() throws IOException {
    Files.writeString(folder.resolve("plain"), "echo 1\n");
    for (Map.Entry<String, String> script :
        Map.of("crlf", "#!/bin/sh\r\necho 1\r\n", "lost", "#!/no/such/sh\n").entrySet()) {
      assertThat(
              Files.writeString(folder.resolve(script.getKey()), script.getValue())
                  .toFile()
                  .setExecutable(true))
          .isTrue();
    }
    Map.of(
            "no-such-program",
            "not found",
            "./plain",
            "not executable",
            "plain",
            "write ./plain",
            "sh plain",
            "no shell",
            "./crlf",
            "CRLF",
            "./lost",
            "/no/such/sh",
            "..",
            "folder")
        .forEach(
            (program, cause) ->
                assertThatThrownBy(() -> solve(ExternalSimulator.of(program).in(folder), 50))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(program, cause));
  }

  private static void assertSurplus(ExternalSimulator simulator) {
    Result result = solve(simulator, 20);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("more than one number");
    assertThat(result.iterations()).isZero();
  }
}
