package io.zo.auto.internal.diagnosis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;

/** Recognizes output that was rounded on its way out of the simulator. */
final class Digits {

  /** With fewer digits a value may be a count or a price. A guess. */
  private static final int FEWEST = 4;

  /** With more, it may be a full double, of 15 to 17 digits, that happens to end in zeros. */
  private static final int MOST = 13;

  /** Where a random segment is sampled. Any few places near its start would do. */
  private static final double[] ODD_POSITIONS = {0.01, 0.03, 0.1};

  private Digits() {}

  /** Returns such words as "6 significant digits", if the surveyed output is rounded. */
  static Optional<String> of(AxisSurvey survey) {
    SamplePath path = survey.path();
    double[] seen = path.valuesSeen();
    if (describe(seen).isEmpty() || !path.canSpend(ODD_POSITIONS.length)) {
      return Optional.empty();
    }
    // Probes at round offsets can give round values, which three at odd points will not.
    double[] odd =
        Segment.from(path.x(), survey.sizes(), path.run()).values(path.seed(), ODD_POSITIONS);
    return describe(DoubleStream.concat(Arrays.stream(seen), Arrays.stream(odd)).toArray());
  }

  private static Optional<String> describe(double[] values) {
    double[] distinct =
        Arrays.stream(values).filter(v -> v != 0 && Double.isFinite(v)).distinct().toArray();
    BigDecimal[] decimals =
        Arrays.stream(distinct)
            .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros())
            .toArray(BigDecimal[]::new);
    int digits = most(decimals, BigDecimal::precision);
    if (digits < FEWEST || most(decimals, BigDecimal::scale) <= 0) {
      return Optional.empty();
    }
    if (digits <= MOST) {
      return Optional.of(digits + " significant digits");
    }
    return Arrays.stream(distinct).allMatch(value -> value == (float) value)
        ? Optional.of("single precision")
        : Optional.empty();
  }

  private static int most(BigDecimal[] decimals, ToIntFunction<BigDecimal> count) {
    return Arrays.stream(decimals).mapToInt(count).max().orElse(0);
  }
}
