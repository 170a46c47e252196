package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The examples reach their known optima, with the default solver. */
@Tag("slow")
class ExamplesTest {
  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void queue() throws Exception {
    Programs.assumeWorks("java", "-version");
    Outcome outcome = solve("queue");
    assertThat(outcome.x().get(0)).isCloseTo(3, within(0.1));
    assertThat(outcome.x().get(1)).isCloseTo(3.25, within(0.1));
    assertThat(outcome.object().object("estimate").orElseThrow().number("mean"))
        .isCloseTo(4.13, within(0.1));
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void python() throws Exception {
    Programs.assumeWorks("python3", "--version");
    assertThat(solve("python").x().get(0)).isCloseTo(105.07, within(4.0));
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  @DisabledOnOs(OS.WINDOWS)
  void shell() throws Exception {
    Outcome outcome = solve("shell");
    assertThat(outcome.x().get(0)).isCloseTo(1, within(0.05));
    assertThat(outcome.x().get(1)).isCloseTo(-2, within(0.05));
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void bakery() throws Exception {
    Programs.assumeWorks("python3", "--version");
    Outcome outcome = solve("bakery");
    // Each is within 2% of the best profit, by the binomial distribution of the buyers.
    assertThat(outcome.x())
        .isIn(
            List.of(20.0, 3.25),
            List.of(21.0, 3.25),
            List.of(22.0, 3.25),
            List.of(23.0, 3.25),
            List.of(24.0, 3.0));
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void staffing() throws Exception {
    Programs.assumeWorks("python3", "--version");
    Outcome outcome = solve("staffing");
    assertThat(outcome.x().get(0)).isCloseTo(5, within(0.15));
    assertThat(outcome.x().get(1)).isCloseTo(2, within(0.15));
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  @DisabledOnOs(OS.WINDOWS)
  void nomad() throws Exception {
    Outcome outcome = solve("nomad");
    assertThat(outcome.x().get(0)).isCloseTo(-Math.sqrt(1.75), within(1e-6));
    assertThat(outcome.x().get(1)).isCloseTo(-0.5, within(1e-6));
  }

  @Test
  void inputFile() throws Exception {
    Programs.assumeWorks("python3", "--version");
    assertThat(solve("input-file").x().get(0)).isCloseTo(125, within(3.0));
  }

  private static Outcome solve(String example) {
    Outcome outcome = Outcome.of("solve --json ../examples/" + example + "/study.toml");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome;
  }
}
