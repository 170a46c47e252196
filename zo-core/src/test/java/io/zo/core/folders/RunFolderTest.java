package io.zo.core.folders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.support.Objectives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.CRC32;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run folder holds, and what it refuses. */
class RunFolderTest {
  private static final Solver SOLVER = Folders.SOLVER.budget(60);

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "study.toml", "lock"})
  void aFolderWithAnythingInItIsLeftAlone(String name) throws IOException {
    Files.writeString(temp.resolve(name), "mine");

    assertThatThrownBy(() -> SOLVER.solve(Folders.valley(), temp))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("is never overwritten; name a new folder");
    assertThatThrownBy(() -> SOLVER.resume(Folders.valley(), temp))
        .hasMessageContaining("is not a run folder");
    assertThat(Folders.contents(temp)).isEqualTo(Map.of(name, "mine"));
  }

  @Test
  void anEarlierRunIsNeverOverwritten() throws IOException {
    SOLVER.solve(Folders.valley(), temp);

    assertRefusedAndUnchanged(() -> SOLVER.seed(2).solve(Folders.valley(), temp), "zo resume");
  }

  @Test
  void anotherProblemIsRefused() throws IOException {
    Problem line = Problem.minimize(Objectives::noisyBowl).from(3);
    SOLVER.solve(line, temp);

    for (Problem other :
        List.of(
            line.from(4),
            line.within(new double[] {0}, new double[] {5}),
            Problem.maximize(Objectives::noisyBowl).from(3),
            Problem.minimize(Objectives::noisyBowl).from(3, 3))) {
      assertRefusedAndUnchanged(() -> SOLVER.budget(99).resume(other, temp), "another start");
    }
    assertRefusedAndUnchanged(() -> Study.ofRun(temp).with("seed", 2), "seed cannot change");
    assertRefusedAndUnchanged(() -> Study.ofRun(temp).with("sigma", 2), "sigma cannot change");
    assertRefusedAndUnchanged(() -> Study.ofRun(temp).solve(), "resume it from Java");
  }

  @Test
  void aNewerStudyIsRefused() throws IOException {
    SOLVER.solve(Folders.valley(), temp);
    Files.writeString(temp.resolve("study.toml"), "novelty = true\nformat = 2\n");

    assertRefusedAndUnchanged(() -> SOLVER.resume(Folders.valley(), temp), "not 2; a newer zo");
  }

  @Test
  void aNewerJournalIsRefused() throws IOException {
    SOLVER.solve(Folders.valley(), temp);
    CRC32 checksum = new CRC32();
    checksum.update("zo-journal 3".getBytes(UTF_8));
    Files.writeString(
        Folders.journal(temp),
        HexFormat.of().toHexDigits((int) checksum.getValue()) + " zo-journal 3\nnew\nlines\n");

    assertRefusedAndUnchanged(
        () -> SOLVER.budget(99).resume(Folders.valley(), temp), "format 3, which needs a newer zo");
  }

  @Test
  void aSecondThreadCannotTakeAFolderInUse() {
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
    Problem waits =
        Folders.problem(
            (x, seed) -> {
              begun.complete(true);
              mayEnd.join();
              return Folders.noisyValley(x, seed);
            });
    CompletableFuture<Result> first =
        CompletableFuture.supplyAsync(() -> SOLVER.solve(waits, temp));
    CompletableFuture.anyOf(begun, first).join();

    Throwable refusal = catchThrowable(() -> SOLVER.resume(Folders.valley(), temp.resolve(".")));
    mayEnd.complete(true);

    assertThat(refusal).isInstanceOf(InvalidInputException.class).hasMessageContaining("in use");
    assertThat(first.join().toJson()).isEqualTo(SOLVER.resume(Folders.valley(), temp).toJson());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aRefusedRunLeavesNoFolder(int repeat) {
    Study study =
        Study.empty()
            .with("command", List.of("./no-such-simulator"))
            .with("x0", 1)
            .with("repeat", repeat)
            .with("out", temp.resolve("run"));

    assertThatThrownBy(study::solve).hasMessageContaining("no-such-simulator");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aRunThatEvaluatedAnythingIsNeverDiscarded() throws IOException {
    Objective failsToClose =
        new Objective() {
          @Override
          public double evaluate(double[] x, int seed) {
            return x[0] * x[0];
          }

          @Override
          public void close() {
            throw new InvalidInputException("the licence has lapsed");
          }
        };

    assertThatThrownBy(() -> SOLVER.solve(Problem.minimize(failsToClose).from(3), temp))
        .hasMessage("the licence has lapsed");
    assertThat(Folders.recorded(temp))
        .isEqualTo(SOLVER.solve(Problem.minimize((x, seed) -> x[0] * x[0]).from(3)).evaluations());
  }

  @Test
  void aTrueValueThatThrowsCostsOnlyAWarning() {
    Problem problem =
        Folders.valley()
            .withTrueValue(
                x -> {
                  throw new IllegalStateException("no closed form here");
                });

    Result result = SOLVER.solve(problem, temp);

    assertThat(result.x()).containsExactly(SOLVER.solve(Folders.valley()).x());
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("no closed form here"));
  }

  @Test
  void namesStayTextInTheTraceAndDoNotHinderResuming() throws IOException {
    String[] names = {"=1+1", "+a", "-b", "@c", " =d", "e,\"f\"", "{g}\nh"};
    Problem problem = Problem.minimize(Objectives::noisyBowl).from(new double[7]).named(names);
    SOLVER.solve(problem, temp);

    assertThat(SOLVER.budget(99).resume(problem, temp).status()).isEqualTo(Status.BUDGET);
    try (CSVParser trace = CSVParser.parse(temp.resolve("trace.csv"), UTF_8, CSVFormat.RFC4180)) {
      assertThat(trace.getRecords().get(0).toList())
          .endsWith("'=1+1", "'+a", "'-b", "'@c", "' =d", "e,\"f\"", "{g}\nh");
    }
  }

  @Test
  void noTwoColumnsOfTheTraceShareAName() throws IOException {
    String[] names = {"value", "x.value", "iteration", "=a", "'=a"};
    SOLVER.solve(Problem.minimize(Objectives::noisyBowl).from(new double[5]).named(names), temp);

    assertThat(Files.readAllLines(temp.resolve("trace.csv")).get(0))
        .endsWith(",value,gradient_norm,x.x.value,x.value,x.iteration,'=a,x.'=a");
  }

  @Test
  void aTraceThatCannotBeWrittenDoesNotStopTheRun() throws IOException {
    SOLVER.solve(Folders.valley(), temp);
    Files.delete(temp.resolve("trace.csv"));
    Files.createDirectory(temp.resolve("trace.csv"));

    Result result = SOLVER.budget(200).resume(Folders.valley(), temp);

    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("Could not write", "trace.csv");
    assertThat(Folders.recorded(temp)).isEqualTo(result.evaluations()).isGreaterThan(60);
  }

  private void assertRefusedAndUnchanged(Runnable attempt, String message) throws IOException {
    Map<String, String> before = Folders.contents(temp);
    assertThatThrownBy(attempt::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
    assertThat(Folders.contents(temp)).isEqualTo(before);
  }
}
