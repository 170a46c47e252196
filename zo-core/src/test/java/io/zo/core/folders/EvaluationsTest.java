package io.zo.core.folders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.support.Contender;
import io.zo.core.support.ForEverySolver;
import io.zo.core.support.Recorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** evaluations.csv against what the simulator saw. */
class EvaluationsTest {
  private static final String CAUSE = "no \"licence\",\nat 100%";

  @TempDir Path run;

  @Tag("slow")
  @ForEverySolver
  void eachCallHasItsRowAlsoAfterAChangeOfSolver(Contender contender) throws IOException {
    Objective flaky =
        (x, seed) -> {
          if (seed % 7 == 0) {
            throw new IOException(CAUSE);
          }
          return -Folders.noisyValley(x, seed);
        };
    Recorder calls = new Recorder(flaky);
    Problem problem =
        Problem.maximize(calls)
            .from(3, -2, 5)
            .within(new double[] {1.5, -3, 5}, new double[] {4, 4, 5})
            .named("seed", "value", "fixed");
    Solver other = Contender.builderOf("fd-norm").set("forward-difference.step", 1e-5).build();
    other.budget(300).cancelWhen(() -> calls.count() >= 100).solve(problem, run);

    Result result = contender.solver(0.01).resume(problem, run);

    List<List<String>> expected = new ArrayList<>();
    expected.add(List.of("evaluation", "seed", "x.seed", "x.value", "fixed", "value", "failure"));
    for (Recorder.Call call : calls.calls()) {
      List<String> row = new ArrayList<>(List.of("" + expected.size(), "" + call.seed()));
      call.x().forEach(coordinate -> row.add(coordinate.toString()));
      double[] x = call.x().stream().mapToDouble(Double::doubleValue).toArray();
      row.addAll(
          call.seed() % 7 == 0
              ? List.of("", "it threw java.io.IOException: " + CAUSE)
              : List.of("" + -Folders.noisyValley(x, call.seed()), ""));
      expected.add(row);
    }
    assertThat(result.failedEvaluations()).isPositive();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("did not match"));
    try (CSVParser table = CSVParser.parse(table(), UTF_8, CSVFormat.RFC4180)) {
      assertThat(table.stream().map(CSVRecord::toList).toList()).isEqualTo(expected);
    }
  }

  @Test
  void aTableThatCannotBeWrittenCostsAWarningAndComesBackOnResume() throws IOException {
    Folders.SOLVER.budget(60).solve(Folders.valley(), run);
    Files.delete(table());
    Files.createDirectory(table());

    Result result = Folders.SOLVER.resume(Folders.valley(), run);
    Files.delete(table());
    Folders.SOLVER.resume(Folders.valley(), run);

    assertThat(result.warnings()).singleElement().asString().contains("evaluations.csv");
    assertThat(Files.readAllLines(table())).hasSize(1 + (int) result.evaluations());
  }

  private Path table() {
    return run.resolve("evaluations.csv");
  }
}
