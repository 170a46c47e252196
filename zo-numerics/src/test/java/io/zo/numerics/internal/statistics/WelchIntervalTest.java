package io.zo.numerics.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WelchIntervalTest {
  private static final SampleMean ONE = SampleMean.of(new double[] {1, 2, 3}).orElseThrow();

  /** Each mean has the variance 1/3, and the tables give 2.7764 for 4 degrees of freedom. */
  @Test
  void equalScattersPoolTheirDegreesOfFreedom() {
    SampleMean gap = SampleMean.of(new double[] {6, 7, 8}).orElseThrow().minusIndependent(ONE, 1);
    assertThat(gap.mean()).isEqualTo(5);
    assertThat(gap.high()).isCloseTo(5 + 2.7764 * Math.sqrt(2.0 / 3), within(1e-4));
  }

  /** The tables give 4.3027 for 2 degrees of freedom. */
  @Test
  void anExactMeanAddsNoDoubt() {
    SampleMean gap = SampleMean.of(new double[] {7, 7}).orElseThrow().minusIndependent(ONE, 1);
    assertThat(gap.low()).isCloseTo(5 - 4.3027 / Math.sqrt(3), within(1e-4));
  }
}
