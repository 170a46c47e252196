package io.zo.core.internal.wiring;

import io.zo.api.Offsets;
import io.zo.api.Vectors;
import io.zo.api.internal.OutputOracle;
import io.zo.core.internal.evaluation.MeteredOracle;
import java.util.Arrays;

/** The oracle as plugins see it. A seed that fails where others work is counted as left out. */
public record PluginOracle(MeteredOracle oracle) implements OutputOracle {
  @Override
  public long remaining() {
    return oracle.remaining();
  }

  @Override
  public long spent() {
    return oracle.spent();
  }

  @Override
  public boolean hasSeenNoise() {
    return oracle.hasSeenNoise();
  }

  @Override
  public int[] freshSeeds(int count) {
    return oracle.freshSeeds(count);
  }

  @Override
  public double[] values(double[] x, int[] seeds) {
    double[] values = oracle.values(x, seeds);
    countDropped(Arrays.stream(values).filter(Double::isNaN).count(), seeds);
    return values;
  }

  @Override
  public double[][] values(double[] center, Offsets offsets, int[] seeds) {
    double[][] rows = oracle.values(center, offsets, seeds);
    countDropped(Arrays.stream(rows).filter(row -> !Vectors.isFinite(row)).count(), seeds);
    return rows;
  }

  @Override
  public double[][][] responses(double[] center, Offsets offsets, int[] seeds) {
    double[][][] rows = oracle.responses(center, offsets, seeds);
    countDropped(
        Arrays.stream(rows)
            .filter(row -> Arrays.stream(row).anyMatch(response -> Double.isNaN(response[0])))
            .count(),
        seeds);
    return rows;
  }

  private void countDropped(long failed, int[] seeds) {
    if (failed < seeds.length) {
      oracle.failures().dropSeeds((int) failed);
    }
  }
}
