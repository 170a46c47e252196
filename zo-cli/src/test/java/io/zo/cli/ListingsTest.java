package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingsTest {
  @Test
  void aRecipeShowsItsPresetsAndSafeguards() {
    assertThat(Outcome.of("plugins").out())
        .containsPattern("preset +loop.min-curvature=0")
        .containsPattern("safeguard +polling: ");
    assertThat(Outcome.of("plugins --json").out().replace(" ", ""))
        .contains("\"loop.min-curvature\":\"0\"", "\"safeguards\":[\"penalty-detection\"");
  }

  @Test
  void pluginsAreListedWithTheirSettings() throws IOException {
    assertThat(Outcome.of("plugins").out())
        .contains("fd-ipqn", "--line-search NAME", ".memory", ".retries");
    assertThat(Outcome.of("plugins --json").objects())
        .extracting(entry -> entry.text("kind") + " " + entry.text("name"))
        .contains(
            "solver fd-norm",
            "solver ss-sg",
            "solver cmaes",
            "estimator sphere-smoothing",
            "hessian bfgs");
  }

  @Test
  void problemsAreListedWithTheirSettings() throws IOException {
    assertThat(Outcome.of("problems --json").objects())
        .extracting(entry -> entry.text("name"))
        .contains("chebyquad", "l1-regression");
    assertThat(Outcome.of("problems rosenbrock").out())
        .contains(".sigma")
        .doesNotContain("chebyquad");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Outcome.of("--help").out())
        .contains("solve", "resume", "evaluate", "plugins", "problems");
    assertThat(Outcome.of("help solve")).isEqualTo(Outcome.of("solve --help"));
    assertThat(Outcome.of("--version").out()).startsWith("zo ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve --help",
        "plugins",
        "problems",
        "problems watson",
        "solve --problem bard --budget 99"
      })
  void textFitsTheTerminal(String line) {
    assertThat(Outcome.on(80, () -> false, line).out().lines())
        .isNotEmpty()
        .allMatch(row -> row.length() <= 80);
  }
}
