package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.core.internal.text.Json;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluateTest {
  @Test
  void givesTheEstimateAndTheTrueValue() throws IOException {
    Json.Fields result =
        Outcome.of("evaluate --problem rosenbrock --at -1,1 --samples 7 --json").object();
    assertThat(result.number("trueValue")).isEqualTo(4);
    assertThat(result.object("estimate").orElseThrow().number("mean")).isEqualTo(4);
    assertThat(result.whole("evaluations")).isEqualTo(7);
    assertThat(result.text("message")).contains("evaluated on 7 seeds");
  }

  @Test
  void aPointThatBreaksALimitSaysSoFirstAndExitsWithOne() {
    Outcome outcome = Outcome.of("evaluate --problem staffing --samples 30");
    assertThat(outcome.out()).startsWith("Infeasible").contains("Outputs", "is broken by");
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void showsTheLineThatItRead() {
    assertThat(Outcome.of("evaluate --at 2 --samples 2 -- echo [1] {x}").out())
        .contains("the line '[1] 2.0'");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFixedVariableNeedNotReachTheCommand() {
    String bounded = "evaluate --at 1,2 --samples 1 --lower 0,2 --upper ";
    assertThat(Outcome.of(bounded + "2 -- echo {x1}").status()).isZero();
    assertThat(Outcome.of(bounded + "3 -- echo {x1}").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(doubles = {0.30000000000000004, -4.9e-324, 1.2345678901234567e300})
  void numbersRoundTripThroughASimulator(double value) throws IOException {
    Outcome outcome = Outcome.of("evaluate --samples 1 --json --at " + value + " -- echo {x}");
    assertThat(outcome.x()).containsExactly(value);
    assertThat(outcome.object().object("estimate").orElseThrow().number("mean")).isEqualTo(value);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void saysSoWhenItWasCutShort() {
    assertThat(Outcome.of("evaluate --at 1 --time-limit 100ms -- sleep 300").out())
        .contains("time-limit");
  }
}
