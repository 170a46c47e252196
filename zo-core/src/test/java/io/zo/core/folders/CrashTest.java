package io.zo.core.folders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.ExternalSimulator;
import io.zo.core.Result;
import io.zo.core.Study;
import io.zo.core.support.Recorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs that another process began or takes up. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
@Tag("slow")
class CrashTest {
  @TempDir Path temp;

  @Test
  void aProcessHoldsItsFolderUntilItIsKilled() throws Exception {
    Path run = temp.resolve("run");
    Process child = ChildRun.start("", temp, "stuck", run);
    try {
      assertThat(child.inputReader().lines().anyMatch("stuck"::equals)).isTrue();
      assertThatThrownBy(() -> Folders.SOLVER.resume(Folders.valley(), run))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("in use by another run");
    } finally {
      child.destroyForcibly().waitFor();
    }

    assertThat(child.exitValue()).isEqualTo(128 + 9);
    assertThat(Folders.recorded(run)).isEqualTo(ChildRun.STUCK_AT - 1);
    assertResumesAsIfUnbroken(run);
  }

  @Test
  void aFullDiskStopsTheRunAndLosesNothingRecorded() throws Exception {
    Path run = temp.resolve("run");

    String output = outputOf(ChildRun.start("ulimit -f 16", temp, "solve", run));

    assertThat(output).contains("\"status\":\"failed\"", "make room, then resume");
    assertThat(Folders.recorded(run)).isPositive();
    assertResumesAsIfUnbroken(run);
  }

  @Test
  void aStudyWithACommandResumesFromAnotherFolder() throws Exception {
    Path home = Files.createDirectory(temp.resolve("my study"));
    Files.writeString(home.resolve("model.awk"), "BEGIN { printf \"%.17g\\n\", (a - 1) ^ 2 }");
    Path file =
        Files.writeString(
            home.resolve("study.toml"),
            """
            command = ["awk", "-v", "a={rate}", "-f", "model.awk"]
            solver = "fd-norm"
            budget = 30
            variables.rate = { start = 3, lower = 0 }
            """);
    Study study = Study.read(Path.of("").toAbsolutePath().relativize(file));
    AtomicBoolean moved = new AtomicBoolean();
    List<Result> cut =
        study
            .with("out", temp.resolve("run"))
            .solve(solver -> solver.listener(event -> moved.set(true)).cancelWhen(moved::get));

    String output = outputOf(ChildRun.start("", temp, "resume", Path.of("run")));

    assertThat(cut.get(0).status()).isEqualTo(Status.INTERRUPTED);
    assertThat(output).contains(study.solve().get(0).toJson());
  }

  @Test
  void aCommandBegunFromJavaKeepsItsPlaceholders() {
    ExternalSimulator simulator = ExternalSimulator.of("echo", "{rate}").named("rate");
    Folders.SOLVER.budget(5).solve(Problem.minimize(simulator).from(3), temp);

    assertThat(Study.ofRun(temp).problem().name(0)).isEqualTo("rate");
  }

  private static String outputOf(Process child) throws IOException {
    try {
      return new String(child.getInputStream().readAllBytes(), UTF_8);
    } finally {
      child.destroyForcibly();
    }
  }

  private void assertResumesAsIfUnbroken(Path run) throws IOException {
    Result whole = Folders.SOLVER.solve(Folders.valley(), temp.resolve("whole"));
    long kept = Folders.recorded(run);
    Recorder calls = new Recorder(Folders::noisyValley);

    Folders.SOLVER.resume(Folders.problem(calls), run);

    Folders.assertSameRun(run, temp.resolve("whole"));
    assertThat(calls.count()).isEqualTo(whole.evaluations() - kept);
  }
}
