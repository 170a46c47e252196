package io.zo.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Box;
import io.zo.testing.internal.FunctionOracle;
import io.zo.testing.internal.Runs;
import org.junit.jupiter.api.Test;

/** What stands between the oracle and Hipparchus. */
class AdaptersTest {
  @Test
  void theGaugeScalesExactlyAndCapsFailures() {
    Gauge gauge = new Gauge();

    assertThat(gauge.read(0)).isZero();
    assertThat(gauge.read(0.75)).isEqualTo(0x1.8p60);
    assertThat(gauge.read(-3)).isEqualTo(-0x1.8p62);
    assertThat(gauge.read(1e300)).isEqualTo(Gauge.CEILING);
    assertThat(gauge.read(Double.NaN)).isEqualTo(Gauge.CEILING);
  }

  @Test
  void aFrameMeasuresInTypicalSizesWithinTheBox() {
    Box box = Box.of(new double[] {0, 9}, new double[] {1_000, 12});
    double[] start = {100, 10};
    DescentCoordinates frame =
        new DescentCoordinates(
            Runs.of(new FunctionOracle((x, seed) -> 0, box, 0), start, 1), start, 0.5);

    // The units are half of 100, and a third of the second range.
    assertThat(frame.point(new double[] {1, 1})).containsExactly(150, 11);
    assertThat(frame.point(new double[] {-9, 9})).containsExactly(0, 12);
    assertThat(frame.lower(0)).isEqualTo(-2);
    assertThat(frame.upper(1)).isEqualTo(2);
  }

  @Test
  void aCostlySeedThatFailsDoesNotFlatterThePoint() {
    int[] seeds = new FunctionOracle((x, seed) -> 0, Box.unbounded(1), 0).freshSeeds(2);
    FunctionOracle.Function costly = (x, seed) -> x[0] > 0 ? Double.NaN : 10;
    FunctionOracle oracle =
        new FunctionOracle(
            (x, seed) -> seed == seeds[0] ? costly.at(x, seed) : x[0], Box.unbounded(1), 4);
    SampleAverage average = new SampleAverage(oracle, 2);

    assertThat(average.at(new double[] {0})).isEqualTo(5);
    assertThat(average.at(new double[] {1})).isEqualTo(6);
  }
}
