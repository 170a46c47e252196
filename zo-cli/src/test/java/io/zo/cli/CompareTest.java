package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.core.internal.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code zo evaluate} on run folders and on several points, and the summary of repeats. */
class CompareTest {
  private static final String NOISY = "solve --problem rosenbrock --noise abs-normal --budget 200";

  @TempDir Path temp;

  @Test
  void pointsAreNamedAsTypedAndTheirDifferenceIsRosenbrocks() throws IOException {
    String line = "evaluate --problem rosenbrock --at start --at 0,0 --samples 3";
    Json.Fields comparison = Outcome.of(line + " --json").object();
    Json.Fields difference = comparison.list("differences", Json.Fields.class).get(0);

    assertThat(comparison.text("best")).isEqualTo("0,0");
    assertThat(difference.number("mean")).isCloseTo(1 - 24.2, within(1e-12));
    assertThat(Outcome.of(line).out()).contains("0,0 minus start: -23.2 (the same on 3 seeds)");
  }

  @Test
  void aRunsAnswerIsEvaluatedAfreshAndItsFolderIsLeftAlone() throws IOException {
    Json.Fields run = Outcome.of(NOISY + " --sigma 0.1 --json --out", folder("run")).object();
    Map<Path, String> before = files();
    Json.Fields again = Outcome.of("evaluate --json --samples 4", folder("run")).object();

    assertThat(again.list("x", Double.class)).isEqualTo(run.list("x", Double.class));
    assertThat(again.object("estimate")).isPresent().isNotEqualTo(run.object("estimate"));
    assertThat(again.values().keySet())
        .isEqualTo(Outcome.of("evaluate --problem rosenbrock --json").object().values().keySet());
    assertThat(
            Outcome.of("evaluate --json --samples 4 --seed 9", folder("run"))
                .object()
                .object("estimate"))
        .isNotEqualTo(again.object("estimate"));
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void aRaceFailsIfEveryRunDoes() throws IOException {
    String study = "format = 1\nproblem = 'rosenbrock'\nbudget = 30\nrepeat = 1\nx0 = ";
    // The objective overflows at the second start.
    Path sound = Files.writeString(temp.resolve("sound.toml"), study + "[0, 0]");
    Path broken = Files.writeString(temp.resolve("broken.toml"), study + "[1e100, 1e100]");
    Outcome failed = Outcome.of("bench", broken.toString(), "--out", folder("b"));

    assertThat(Outcome.of("bench", sound.toString(), "--out", folder("a")).status()).isZero();
    assertThat(failed.out()).contains("Every run failed.");
    assertThat(failed.status()).isEqualTo(1);
  }

  @Test
  void aFailedRepeatHasNoAnswerToEvaluate() {
    Outcome.of(NOISY + " --x0 1e100,1e100 --repeat 2 --out", folder("parent"));
    Outcome outcome = Outcome.of("evaluate", folder("parent"));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("no run in", "has an answer");
  }

  @Test
  void foldersOfDifferentProblemsAreRefused() {
    Outcome.of(NOISY + " --sigma 0.1 --out", folder("a"));
    Outcome.of(NOISY + " --sigma 0.2 --out", folder("b"));
    Outcome outcome = Outcome.of("evaluate", folder("a"), folder("b"));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err())
        .contains("different problems: sigma is 0.1 in one, and 0.2 in the other");
  }

  @Test
  void aRefusedPointIsNotCalledAStart() {
    assertThat(Outcome.of("evaluate --problem rosenbrock --integer x1 --at 20.5,1").err())
        .contains("--at 20.5,1: x1 is 20.5, which is not a whole number");
    assertThat(Outcome.of("evaluate --problem rosenbrock --upper 2 --at 1,1 --at 1,3").err())
        .contains("--at 1,3: x2 is 3.0, outside its bounds");
  }

  @Test
  void spreadRunsEndInASummaryAndEachResumesAlone() throws IOException {
    Outcome solved =
        Outcome.of(
            NOISY + " --lower -2 --upper 2 --repeat 3 --spread-starts --json --out", folder("all"));
    assertThat(solved.objects()).hasSize(3);
    assertThat(solved.err()).contains("Summary of 3 runs", "common seeds");

    Json.Fields summary = Json.read(Files.readString(temp.resolve("all/summary.json")));
    assertThat(
            summary.list("runs", Json.Fields.class).stream()
                .map(run -> run.list("start", Double.class)))
        .startsWith(List.of(-1.2, 1.0))
        .doesNotHaveDuplicates();
    Files.delete(temp.resolve("all/seed-2/result.json"));
    assertThat(Outcome.of("resume --json", folder("all/seed-2")).object())
        .isEqualTo(solved.objects().get(1));
    assertThat(
            Outcome.of("evaluate --json --at start", folder("all"))
                .object()
                .list("points", Json.Fields.class))
        .hasSize(4);
  }

  private String folder(String name) {
    return temp.resolve(name).toString();
  }

  private Map<Path, String> files() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(temp)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(file, Files.getLastModifiedTime(file) + Files.readString(file));
      }
    }
    return files;
  }
}
