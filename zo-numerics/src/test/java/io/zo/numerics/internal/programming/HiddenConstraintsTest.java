package io.zo.numerics.internal.programming;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Box;
import io.zo.api.Offsets;
import org.junit.jupiter.api.Test;

class HiddenConstraintsTest {
  private final HiddenConstraints hidden = new HiddenConstraints(Box.unbounded(2));

  @Test
  void bisectionEndsOnTheWorkingSideWithinASixteenthOfTheProbe() {
    hidden.locate(0, 10, -1, 1, offset -> offset > 0.3);
    assertThat(hidden.room().upper(0)).isEqualTo(10.25);
    assertThat(hidden.room().lower(0)).isInfinite();
  }

  @Test
  void anEdgeThatThePointHasPassedIsForgotten() {
    hidden.locate(0, 10, -1, 1, offset -> offset > 0.3);
    hidden.locate(0, 11, -1, 1, offset -> false);
    assertThat(hidden.room().upper(0)).isInfinite();
  }

  @Test
  void aFailedProbeClosesItsOwnSideOfItsOwnAxis() {
    double[] x = {1, 2};
    hidden.avoid(
        x,
        x,
        Offsets.alongAxes(new int[] {0, 1}, new double[] {1, -1}),
        new boolean[] {false, true});
    assertThat(hidden.room().clamp(new double[] {-9, -9})).containsExactly(-9, 2);
    assertThat(hidden.room().clamp(new double[] {9, 9})).containsExactly(9, 9);
  }
}
