package io.zo.auto.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Terrain;
import org.junit.jupiter.api.Test;

class PenaltyDetectionTest {
  private static final double[] CENTERS = {1, 2};

  @Test
  void aProbeFailsOnlyIfItIsHugeOnEverySeed() {
    double[][] probes = {{1.5, 1e9, 1e9}, {2.5, 1e9, 3}};
    withCurvature(1).screen(CENTERS, probes);
    assertThat(probes[0]).containsExactly(1.5, Double.NaN, 1e9);
    assertThat(probes[1]).containsExactly(2.5, Double.NaN, 3);
  }

  @Test
  void aSteepObjectiveMayRiseFarInEarnest() {
    assertThat(withCurvature(1).rulesOut(new double[] {1e9, Double.NaN})).isTrue();
    assertThat(withCurvature(1e6).rulesOut(new double[] {1e9, Double.NaN})).isFalse();
  }

  @Test
  void nothingIsHugeUntilThereIsAScale() {
    PenaltyDetection detection = new PenaltyDetection();
    detection.accept(CENTERS);
    assertThat(detection.rulesOut(new double[] {1e9, 1e9})).isFalse();
  }

  private static PenaltyDetection withCurvature(double curvature) {
    PenaltyDetection detection = new PenaltyDetection();
    detection.observe(Terrain.smooth(new double[] {1}, new double[] {curvature}));
    detection.accept(CENTERS);
    return detection;
  }
}
