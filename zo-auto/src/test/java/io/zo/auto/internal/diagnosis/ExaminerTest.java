package io.zo.auto.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Box;
import io.zo.auto.internal.diagnosis.Diagnosis.PathKind;
import io.zo.testing.internal.FunctionOracle;
import io.zo.testing.internal.Runs;
import org.junit.jupiter.api.Test;

class ExaminerTest {
  private static final double[] ONE = {1};

  @Test
  void measuresAQuadraticsSlopesAndCurvatures() {
    Diagnosis found = surveyed((x, seed) -> 3 * x[0] * x[0] + x[0] * x[1], 2, 5).diagnosis();

    assertThat(found.paths()).isEqualTo(PathKind.SMOOTH);
    assertThat(found.seedsDiffer()).isFalse();
    assertThat(found.errorLevel()).isLessThan(1e-13);
    assertThat(found.survey().axis(0).shape().slope()).isCloseTo(17, within(1e-8));
    assertThat(found.survey().axis(0).shape().curvature()).isCloseTo(6, within(1e-6));
    assertThat(found.survey().axis(1).shape().slope()).isCloseTo(2, within(1e-8));
    assertThat(found.survey().axis(1).shape().curvature()).isCloseTo(0, within(1e-6));
  }

  @Test
  void recognizesRoundedOutputAndItsDigits() {
    Examiner examiner = surveyed((x, seed) -> Math.rint(1e4 * Math.exp(x[0])) / 1e4, 1);

    assertThat(examiner.diagnosis().paths()).isEqualTo(PathKind.INEXACT);
    assertThat(examiner.describe()).endsWith("no more than 5 significant digits");
  }

  @Test
  void measuresHowFarARoundedVariableMustMove() {
    double[] widths =
        surveyed((x, seed) -> Math.exp(x[0]) + Math.rint(x[1]), 1, 1).quantizationWidths();

    assertThat(widths[0]).isZero();
    assertThat(widths[1]).isBetween(0.5, 1.0);
  }

  @Test
  void takesATinyStartToStandForZero() {
    assertThat(surveyed((x, seed) -> Math.pow(x[0] - 1, 2), 1e-9).sizes()[0]).isBetween(0.1, 3.0);
  }

  @Test
  void findsAJumpWithoutChangingAnEarlierDiagnosis() {
    Examiner examiner = surveyed((x, seed) -> x[0] * x[0] + seed % 7 + (x[0] > 1.05 ? 1 : 0), 1);
    Diagnosis before = examiner.diagnosis();

    assertThat(examiner.checkForRareJumps(ONE)).isTrue();
    assertThat(examiner.diagnosis().paths()).isEqualTo(PathKind.JUMPING);
    assertThat(before.paths()).isEqualTo(PathKind.SMOOTH);
  }

  @Test
  void spendsNothingOnASurveyThatNoGradientCouldFollow() {
    FunctionOracle oracle = new FunctionOracle((x, seed) -> x[0], Box.unbounded(1), 10);
    Examiner examiner = new Examiner(Runs.of(oracle, ONE, 1), 0.08);

    examiner.firstSurvey(ONE);

    assertThat(oracle.spent()).isZero();
    assertThat(examiner.describe()).isEqualTo("The output could not be examined");
  }

  private static Examiner surveyed(FunctionOracle.Function function, double... x) {
    FunctionOracle oracle = new FunctionOracle(function, Box.unbounded(x.length), 10_000);
    Examiner examiner = new Examiner(Runs.of(oracle, x, 1), 0.08);
    examiner.firstSurvey(x);
    return examiner;
  }
}
