package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.Problem;
import io.zo.core.ExternalSimulator;
import io.zo.core.Solver;
import io.zo.core.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class KindsOfVariableTest {
  private static final String WORKER = "while read seed a b c; do echo 1; done";
  private static final String EVALUATE =
      "evaluate --samples 2 --x0 1e7,0.3,2 --integer x1 --step x2=0.1";

  @Test
  void everyProtocolWritesGridValuesAsPlainDecimals(@TempDir Path folder) throws IOException {
    Map<String, String> scripts =
        Map.of(
            "while read seed x; do echo $x > \"$0\"; echo 1; done", "",
            "echo {x1} {x2} {x3} > \"$0\"; echo 1", "",
            "echo {x} > \"$0\"; echo 1", "",
            "echo $# $@ | cut -c3- > \"$0\"; echo 1", "{x}",
            "cat {file} > \"$0\"; echo 1", "");
    for (Map.Entry<String, String> script : scripts.entrySet()) {
      Path seen = Files.createTempFile(folder, "seen", ".txt");
      Outcome outcome =
          Outcome.of(EVALUATE + " -- sh -c", script.getKey(), seen.toString(), script.getValue());
      assertThat(seen).as(script + outcome.err()).hasContent("10000000 0.3 2.0");
      assertThat(outcome.out()).contains("x1 = 10000000", "x2 = 0.3");
    }
    assertThat(Outcome.of(EVALUATE + " --json -- sh -c", WORKER).out())
        .contains("\"x\":[10000000,0.3,2.0]", "{\"x1\":10000000,\"x2\":0.3,\"x3\":2.0}");
  }

  @Test
  void aRunFolderKeepsTheKindsAndTheirNotation(@TempDir Path folder) throws IOException {
    Path study = folder.resolve("study.toml");
    Files.writeString(
        study,
        """
        command = ["sh", "-c", "while read seed a b c; do echo $a; done"]
        budget = 200
        [variables]
        a = { start = 6, lower = 1, upper = 9, type = "Integer" }
        b = { start = 0.0003, lower = 0.0003, upper = 0.0003, step = 0.0001 }
        c = { start = 2, lower = 2, upper = 2, scale = "log" }
        """);
    Path run = folder.resolve("run");
    Outcome solved = Outcome.of("solve --json --log-scale a", "" + study, "--out", "" + run);
    assertThat(solved.out()).as(solved.err()).contains("\"x\":[1,0.0003,2.0]");
    assertThat(Outcome.of("resume --json", run.toString()).out()).isEqualTo(solved.out());
    assertThat(Files.readAllLines(run.resolve("trace.csv")).get(1)).matches(".*,\\d,0.0003,2.0");
    assertThat(Files.readAllLines(run.resolve("evaluations.csv")).get(1))
        .contains(",6,0.0003,2.0,");
    assertThat(Files.readString(run.resolve("report.html"))).contains("<b>1</b>", "<b>0.0003</b>");
    Problem stored = Study.ofRun(run).problem();
    assertThat(stored.integers()).containsExactly("a");
    assertThat(stored.steps()).isEqualTo(Map.of("b", 0.0001));
    assertThat(stored.logScaled()).containsExactlyInAnyOrder("a", "c");
    assertThatThrownBy(() -> Solver.builder().build().resume(stored.integer("c"), run))
        .hasMessageContaining("other whole, stepped or logarithmic variables");
    assertThatThrownBy(() -> Study.ofRun(run).with("integer", "c"))
        .hasMessageContaining("cannot change");
  }

  @Test
  void aStoredKindFollowsItsVariableToTheNameThatTheSimulatorGivesIt(@TempDir Path folder) {
    Problem problem =
        Problem.minimize(ExternalSimulator.of("sh", "-c", WORKER).named("a", "b"))
            .from(1, 2)
            .integer("x2");
    Path run = folder.resolve("run");
    Solver solver = Solver.builder().build().budget(20);
    String json = solver.solve(problem, run).toJson();
    assertThat(Study.ofRun(run).problem().integers()).containsExactly("b");
    assertThat(solver.resume(problem, run).toJson()).isEqualTo(json);
  }

  @Test
  void aStoredConstraintFollowsItsVariablesToo(@TempDir Path folder) {
    Problem problem =
        Problem.minimize(ExternalSimulator.of("sh", "-c", WORKER).named("x2", "e1"))
            .from(1, 2)
            .subjectTo("x1 + 2x2 <= 9");
    Path run = folder.resolve("run");
    Solver solver = Solver.builder().build().budget(20);
    String json = solver.solve(problem, run).toJson();
    assertThat(Study.ofRun(run).problem().constraints()).containsExactly("x2 + 2 e1 <= 9");
    assertThat(solver.resume(problem, run).toJson()).isEqualTo(json);
    assertThat(Outcome.of("resume", "" + run, "--budget", "40").out()).contains("x2 + 2 e1 <= 9");
  }

  @Test
  void evaluatingAForbiddenPointSaysWhichPointTheFiguresAreFor() {
    Outcome outcome =
        Outcome.of(
            "evaluate --samples 2 --x0 5,1 --integer x1 --constraint x1<=3 -- sh -c", WORKER);
    assertThat(outcome.err().replaceAll("\\s+", " "))
        .contains("The point (5, 1) breaks", "not evaluated", "does not: (3, 1).");
  }

  @Test
  void mistakesAreRefusedWithTheirCause(@TempDir Path folder) throws IOException {
    String solve = "solve --problem rosenbrock ";
    assertThat(Outcome.of(solve + "--step 0.5").err()).contains("NAME=STEP");
    assertThat(Outcome.of(solve + "--step x1=0,5").err()).contains("decimal point");
    assertThat(Outcome.of(solve + "--integer x1").err()).contains("x1 starts at -1.2");
    assertThat(Outcome.of(solve + "--log-scale x2").err()).contains("x2 is on a logarithmic");
    Path study = folder.resolve("study.toml");
    Files.writeString(study, "problem = 'rosenbrock'\ninteger = ['x2']\nstep = { y = 0.1 }\n");
    assertThat(Outcome.of("solve", "" + study).err()).contains("line 3: unknown variable 'y'");
    Files.writeString(study, "[variables]\na = { start = 1, type = 'intger' }\n");
    assertThat(Outcome.of("solve", "" + study).err()).contains("line 2", "mean 'integer'");
  }

  @Test
  void boundsThatSpanFourDecadesDrawOneSuggestion() {
    String solve = "solve --problem rosenbrock --budget 60 --x0 1,1 --upper 1 --lower ";
    assertThat(Outcome.of(solve + "1e-4").err()).containsOnlyOnce("--log-scale x1,x2");
    assertThat(Outcome.of(solve + "1e-4 --log-scale x1").err()).contains("--log-scale x2,");
    assertThat(Outcome.of(solve + "2e-4").err()).doesNotContain("decades");
    assertThat(Outcome.of(solve + "1e-4 --constraint x1<=x2").err()).doesNotContain("decades");
  }
}
