package io.zo.core.folders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.Solver;
import io.zo.core.support.Contender;
import io.zo.core.support.Objectives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the tests of run folders share. */
final class Folders {
  static final Solver SOLVER = Contender.builderOf("fd-norm").build().budget(600);

  private Folders() {}

  static Problem problem(Objective objective) {
    return Problem.minimize(objective).from(3, -2).threadSafe();
  }

  static double noisyValley(double[] x, int seed) {
    return Objectives.noisyBowl(x, seed) + 0.1 * Math.pow(x[0] - x[1], 4);
  }

  static Problem valley() {
    return problem(Folders::noisyValley);
  }

  static Path journal(Path run) {
    return run.resolve("journal.log");
  }

  /** Counts the outcomes on the journal's whole lines. */
  static long recorded(Path run) throws IOException {
    String text = new String(Files.readAllBytes(journal(run)), UTF_8);
    return text.substring(0, text.lastIndexOf('\n') + 1)
        .lines()
        .filter(line -> line.startsWith("value ", 9) || line.startsWith("failure ", 9))
        .count();
  }

  /** Returns the text of each file in a folder, by name. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }

  static Path copy(Path run, Path to) throws IOException {
    Files.createDirectory(to);
    for (Map.Entry<String, String> file : contents(run).entrySet()) {
      Files.writeString(to.resolve(file.getKey()), file.getValue());
    }
    return to;
  }

  static void assertSameRun(Path actual, Path expected) {
    for (String name : List.of("result.json", "trace.csv", "evaluations.csv")) {
      assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
    }
  }
}
