package io.zo.core.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.numerics.internal.statistics.SampleMean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class AnswerTextTest {
  @ParameterizedTest
  @CsvSource({
    "50, 136.70020691069197, 128.31, 145.9, 136.7, 128.3 to 145.9",
    "6, 3.0001, 2.98, 3.02, 3.000, 2.980 to 3.020",
    "1, 123456.7, 120000, 127000, 123500, 120000 to 127000",
    "1, 1.23456e-7, 1.1e-7, 1.4e-7, 1.23e-7, 1.10e-7 to 1.40e-7",
    "1, -0.0001, -0.3, 0.3, 0.00, -0.30 to 0.30",
    "0.2, 0, 0, 1e-16, 0, ''",
    "50, 136.70020691069197, 136.70020691069197, 136.70020691069197, 136.7, ''",
    "1e6, 1000003.2109, 1000003.2109, 1000003.2109, 1000003.211, ''",
    "1, 0.9999999999999991, 0.9999999999999991, 0.9999999999999991, 1, ''"
  })
  void digitsEndWhereTheDoubtBegins(
      double start, double answer, double low, double high, String shown, String interval) {
    AnswerText.Row row =
        AnswerText.row(new AnswerText.Variable("x", start, answer, low, high, false), "", false);

    assertThat(row.answer()).isEqualTo(shown);
    assertThat(row.interval()).isEqualTo(interval);
  }

  @Test
  void aLossIsNotCalledAFall() {
    assertThat(AnswerText.gain(new SampleMean(-18, -20, -16, 9), false, "seed"))
        .isEqualTo("None: a rise of 18 (95% interval 16 to 20, 9 seeds)");
    assertThat(AnswerText.gain(new SampleMean(0, 0, 0, 9), true, "seed")).isEqualTo("None");
  }
}
