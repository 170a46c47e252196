package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.numerics.internal.statistics.SampleMean;
import org.junit.jupiter.api.Test;

class SampleMeanTest {
  @Test
  void showsNoIntervalThatIsOnlyRoundingError() {
    assertThat(new SampleMean(56, Math.nextDown(56.0), Math.nextUp(56.0), 6))
        .hasToString("56 (the same on 6 seeds)");
    assertThat(new SampleMean(56, 55.5, 56.5, 6))
        .hasToString("56 (95% interval 55.5 to 56.5, 6 seeds)");
  }
}
