package io.zo.testing.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected counts are from exact sums of binomial probabilities. */
class DocumentedFigureTest {
  @ParameterizedTest
  @CsvSource({"88 of 100, 100, 82", "31 of 31, 31, 31", "95.5%, 400, 375", "0.58, 1060, 583"})
  void aShareNeedsTheFifthPercentile(DocumentedFigure figure, int trials, int fewest) {
    figure.assertShare(fewest, trials);

    assertThatThrownBy(() -> figure.assertShare(fewest - 1, trials))
        .hasMessageContaining("The docs say " + figure);
  }

  @ParameterizedTest
  @CsvSource({"5 of 265, 9", "0 of 265, 0"})
  void soDoesAShareOfFailures(DocumentedFigure figure, int most) {
    figure.assertShareOfFailures(most, 265);

    assertThatThrownBy(() -> figure.assertShareOfFailures(most + 1, 265))
        .isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 11, 3", "0.5, 3, 1", "0.9, 31, 25", "1, 21, 21"})
  void aQuantileNeedsEnoughValuesThatRoundToItOrLess(double level, int count, int fewest) {
    DocumentedFigure figure = new DocumentedFigure("1.5e-8");

    figure.assertQuantile(level, values(fewest, 1.549e-8, count, 1.551e-8));

    assertThatThrownBy(
            () -> figure.assertQuantile(level, values(fewest - 1, 1.549e-8, count, 1.551e-8)))
        .hasMessageContaining("where it takes " + fewest);
  }

  @Test
  void aMedianMayBeHeldFromBothSides() {
    DocumentedFigure figure = new DocumentedFigure("0.92");

    figure.assertMedianEitherWay(values(8, 0.5, 11, 2));

    assertThatThrownBy(() -> figure.assertMedianEitherWay(values(9, 0.5, 11, 2)))
        .hasMessageContaining("2 of 11 were so high");
    assertThatThrownBy(() -> figure.assertMedianEitherWay(values(2, 0.5, 11, 2)))
        .hasMessageContaining("2 of 11 were so low");
  }

  private static double[] values(int lows, double low, int count, double high) {
    return IntStream.range(0, count).mapToDouble(i -> i < lows ? low : high).toArray();
  }
}
