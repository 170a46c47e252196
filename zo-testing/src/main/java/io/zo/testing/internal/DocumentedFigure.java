package io.zo.testing.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * A measured figure as the docs give it, such as "1.5e-8", "95.5%" or "88 of 100". Runs hold it
 * unless they fall short by more than their sampling noise.
 *
 * <p>One rule serves shares and quantiles, since each says with what chance a trial succeeds: the
 * successes must reach the 5th percentile of their binomial distribution, and at least 1. So "31 of
 * 31" has no allowance. A figure's rounding counts in favour of the runs.
 */
public final class DocumentedFigure {
  private static final double SIGNIFICANCE = 0.05;

  private final String text;
  private final double low;
  private final double high;

  /** Reads a figure. JUnit also calls this, for a cell of a table. */
  public DocumentedFigure(String text) {
    this.text = text;
    String[] count = text.split(" of ", -1);
    if (count.length == 2) {
      low = high = Double.parseDouble(count[0]) / Double.parseDouble(count[1]);
    } else {
      BigDecimal value = new BigDecimal(text.replace("%", "e-2"));
      low = value.doubleValue() - value.ulp().doubleValue() / 2;
      high = value.doubleValue() + value.ulp().doubleValue() / 2;
    }
  }

  /** Returns the largest number that the figure may stand for. */
  public double atMost() {
    return high;
  }

  /** Fails if too few trials succeeded for this to be their share. */
  public void assertShare(double successes, int trials) {
    require(successes, trials, low, "succeeded");
  }

  /** Fails if too many trials failed for this to be their share. */
  public void assertShareOfFailures(long failures, int trials) {
    require((double) (trials - failures), trials, 1 - high, "did not fail");
  }

  /** Fails if too few values are so low for this to be their quantile at a level, such as 0.5. */
  public void assertQuantile(double level, double[] values) {
    long below = Arrays.stream(values).filter(value -> value <= high).count();
    require((double) below, values.length, level, "were so low");
  }

  /** Fails if the values' median is plainly another, whether higher or lower. */
  public void assertMedianEitherWay(double[] values) {
    assertQuantile(0.5, values);
    long above = Arrays.stream(values).filter(value -> value >= low).count();
    require((double) above, values.length, 0.5, "were so high");
  }

  private void require(double successes, int trials, double chance, String outcome) {
    int fewest =
        Math.max(
            1, BinomialDistribution.of(trials, chance).inverseCumulativeProbability(SIGNIFICANCE));
    if (!(successes >= fewest)) {
      throw new AssertionError(
          "The docs say %s, but %.0f of %d %s, where it takes %d"
              .formatted(text, Math.floor(successes), trials, outcome, fewest));
    }
  }

  @Override
  public String toString() {
    return text;
  }
}
