package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.core.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PosedSuitesTest {
  private static final String HS43 =
      """
      solvers = ["auto"]
      repeats = 2
      [[problems]]
      problem = "hock-schittkowski"
      settings.hock-schittkowski.number = 43
      solution = [0, 1, 2, -1]
      """;

  @TempDir Path temp;

  private Suite read(String text) throws IOException {
    return Suite.read(Files.writeString(temp.resolve("suite.toml"), text));
  }

  private BenchResult run(Suite suite) {
    return Bench.of(suite).workers(1).run(temp.resolve("out")).orElseThrow();
  }

  @Test
  void answersAreScoredInTheProblemsOwnTerms() throws IOException {
    BenchResult result = run(read("pose.box = 'always'\n" + HS43).budget(600));

    assertThat(result.values("hock-schittkowski", "auto"))
        .containsExactly(new double[] {-44, -44}, within(1e-4));
  }

  @Test
  void allSolversOfARunMeetOnePoseAndOtherRunsAnother() throws IOException {
    Suite suite = read("pose = true\nproblems = ['rosenbrock']\nsolvers = ['fd-norm']");

    BenchResult result = run(suite.solver("twin", Solver.named("fd-norm")).budget(30).repeats(3));

    assertThat(result.values("rosenbrock", "twin"))
        .doesNotHaveDuplicates()
        .isEqualTo(result.values("rosenbrock", "fd-norm"));
  }

  @Test
  void storedRunsServeOnlyTheSamePosing() throws IOException {
    List<String> suites =
        List.of(
            HS43,
            "pose = true\n" + HS43,
            "pose.digits = 6\n" + HS43,
            "pose = true\ntargets = 'units'\n" + HS43,
            "pose = true\n" + HS43 + "optimum = -45",
            "pose = true\n" + HS43.replace("-1]", "-2]"));
    for (String text : suites) {
      Suite suite = read(text).budget(20);
      BenchResult fresh = run(suite);
      BenchResult again = run(suite);

      assertThat(fresh.reusedRuns()).isZero();
      assertThat(again.reusedRuns()).isEqualTo(2);
      assertThat(again.summary()).isEqualTo(fresh.summary());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandSeesItsOwnVariablesAndNoMoreCallsThanAnnounced() throws IOException {
    Files.writeString(
        temp.resolve("bowl.sh"),
        "echo $2 >> calls; LC_ALL=C awk -v a=\"$1\" 'BEGIN { printf \"%.17g\\n"
            + "\", (a - 2) ^ 2 + 5 }'");
    Suite suite =
        read(
            """
            budget = 20
            repeats = 1
            scoring = 1
            pose.noise = 1e-15
            solvers = ["fd-norm"]
            [[problems]]
            label = "bowl"
            command = ["sh", "bowl.sh", "{price}", "{lot}"]
            variables.price = { start = 3 }
            variables.lot = { start = 7, lower = 7, upper = 7 }
            """);
    AtomicLong announced = new AtomicLong();
    Bench.Progress listener =
        new Bench.Progress() {
          @Override
          public void update(int runsDone, int runsInAll) {}

          @Override
          public void starting(int runs, long calls) {
            announced.set(calls);
          }
        };

    BenchResult result = Bench.of(suite).listener(listener).run(temp.resolve("out")).orElseThrow();

    assertThat(result.values("bowl", "fd-norm")[0]).isBetween(5.0, 5.9);
    assertThat(Files.readAllLines(temp.resolve("calls")))
        .hasSizeBetween(10, announced.intValue())
        .allMatch(lot -> Double.parseDouble(lot) == 7);
  }

  /** Problems that were once tuned on can never be set aside, so these lists must not change. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          posed-small-budget      | 36 | bard brown-dennis heart8ls helical-valley osborne1 osborne2 watson
          posed-rough-bowl        |  2 | bowl
          posed-simulation        | 12 | facility-location queue
          posed-discrete          |  6 | buffers decades whole-quadratic
          posed-constrained       | 24 | capacity hs10 hs14 hs22 hs23 hs28 hs35 hs43 hs65 hs77 hs79
          posed-constrained-noisy | 49 | generated hs10 hs14 hs22 hs23 hs28 hs35 hs43 hs65 hs77 hs79
          constrained-exact       | 49 | generated hs10 hs14 hs22 hs23 hs28 hs35 hs43 hs65 hs77 hs79
          """)
  void aThirdIsSetAsideAndRunOnlyWhenAskedFor(String name, int tuned, String functions) {
    Suite suite = Suite.named(name);
    List<String> aside = suite.setAside().problems();

    assertThat(suite.problems()).hasSize(tuned).doesNotContainAnyElementsOf(aside);
    assertThat(aside.stream().map(label -> label.replaceFirst(" .*", "")))
        .containsOnly(functions.split(" "));
    assertThat(suite.setAside().name()).isEqualTo(name + ", set aside");
  }

  @Test
  void aPlainSuiteHasTheSamePartsAndAQuickOneStaysWithinThem() {
    Suite posed = Suite.named("posed-rough-relative");

    assertThat(Suite.named("rough-relative").tuningShare().problems())
        .isEqualTo(posed.problems())
        .containsAll(Suite.quick("posed-rough-relative").problems());
    assertThatThrownBy(() -> Suite.named("limit").setAside().problems())
        .hasMessage("limit sets no problem aside");
  }

  @Test
  void aFileSetsItsOwnProblemsAside() throws IOException {
    Suite suite =
        read("solvers = ['auto']\nproblems = ['queue', { problem = 'bard', set-aside = true }]");

    assertThat(suite.problems()).containsExactly("queue");
    assertThat(suite.setAside().problems()).containsExactly("bard");
  }

  @Test
  void solversCanBeLeftOut() {
    Suite suite = Suite.named("posed-simulation");

    assertThat(suite.only("spsa", "auto").solvers()).containsExactly("auto", "spsa");
    assertThatThrownBy(() -> suite.only("atuo")).hasMessageContaining("Did you mean 'auto'?");
  }
}
