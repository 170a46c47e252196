package io.zo.process.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranscriptTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1] -12.5",
        "[1] \"-12.5\"",
        "np.float64(-12.5)",
        "array([[-12.5]])",
        "[-12.5]",
        "tensor(-12.5000, grad_fn=<SumBackward0>)",
        "Array(-12.5, dtype=float32)",
        "(-12.5,)",
        "tf.Tensor(-12.5, shape=(), dtype=float32)",
        "Decimal('-12.5')",
        "[np.float32(-12.5)]",
        "\033[1;33m-12.5\033[0m",
        "\u221212.5"
      })
  void aWrappedNumberIsReadUnlessThereIsAPlainOne(String line) {
    assertThat(of("start", line, "done").answer().orElseThrow().values()).containsExactly(-12.5);
    assertThat(of(line, "3").answer().orElseThrow().rivals()).isEmpty();
    Transcript.Answer plain = of("3", line).answer().orElseThrow();
    assertThat(plain.values()).containsExactly(3);
    assertThat(plain.rivals()).containsValue(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "**********|Fortran",
        "12,5|decimal comma;",
        "1,234|comma or a thousands",
        "1,234.5|has a thousands",
        "1.234,5|has a thousands",
        "1,234,567|has a thousands",
        "cost = 12.5|stand alone",
        "cost=nan|stand alone",
        "f: ******|stand alone",
        "12.5%|stand alone",
        "{\"cost\":12.5}|stand alone",
        "step(3)|stand alone",
        "1.5 2.5|several",
        "[1] 1 2|several",
        "[1.5, 2.5]|several",
        "None|missing",
        "(1+2j)|complex"
      })
  void aNearMissHasItsCauseAndCastsDoubtOnAnEarlierNumber(String line, String cause) {
    assertThat(of(line).answer()).isEmpty();
    assertThat(of(line, "bye").diagnosis()).contains(line, cause);
    assertThat(of("250", line, "bye").answer().orElseThrow().rivals()).containsValue(line);
  }

  @Test
  void mereWordsCastNoDoubt() {
    assertThat(of("3", "done", "Model v2.1", "-----", "info").answer().orElseThrow().rivals())
        .isEmpty();
  }

  @Test
  void theLongestLinesAreJudged() {
    for (String unit : List.of("[", "1 ", "1", ",111", "[1] ", "1e", "*")) {
      assertThat(of("1" + unit.repeat(4_000 / unit.length()) + "x").answer()).isEmpty();
    }
  }

  private static Transcript of(String... lines) {
    Transcript transcript = new Transcript(List.of());
    List.of(lines).forEach(transcript::add);
    return transcript;
  }
}
