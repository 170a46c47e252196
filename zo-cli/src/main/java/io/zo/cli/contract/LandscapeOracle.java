package io.zo.cli.contract;

import io.zo.api.Offsets;
import io.zo.api.Oracle;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.text.internal.Figures;
import java.util.Arrays;

/** A working oracle over a test function, for plugins that make evaluations of their own. */
final class LandscapeOracle implements Oracle {
  private static final long BUDGET = 1_000_000;

  private final Landscape landscape;
  private final SeedStream seedStream;
  private long spent;
  private boolean seenNoise;

  LandscapeOracle(Landscape landscape, long runSeed) {
    this.landscape = landscape;
    this.seedStream = SeedStream.forSearch(runSeed);
  }

  /** Returns the points that the offsets lead to. */
  static double[][] probes(double[] center, Offsets offsets) {
    double[][] points = new double[offsets.size()][];
    Arrays.setAll(points, probe -> center.clone());
    offsets.forEach(
        (probe, j, amount) -> {
          if (j < 0 || j >= center.length) {
            throw new Breach(
                "probes along the coordinates 0 to " + (center.length - 1),
                "probe " + probe + " moves coordinate " + j);
          }
          points[probe][j] += amount;
        });
    return points;
  }

  @Override
  public long remaining() {
    return BUDGET - spent;
  }

  @Override
  public long spent() {
    return spent;
  }

  @Override
  public boolean hasSeenNoise() {
    return seenNoise;
  }

  @Override
  public int[] freshSeeds(int count) {
    return seedStream.next(count);
  }

  @Override
  public double[] values(double[] x, int[] seeds) {
    double[] values = Arrays.stream(seeds).mapToDouble(seed -> value(x, seed)).toArray();
    seenNoise |= Arrays.stream(values).distinct().count() > 1;
    return values;
  }

  @Override
  public double[][] values(double[] center, Offsets offsets, int[] seeds) {
    double[][] points = probes(center, offsets);
    return Arrays.stream(seeds)
        .mapToObj(seed -> Arrays.stream(points).mapToDouble(x -> value(x, seed)).toArray())
        .toArray(double[][]::new);
  }

  private double value(double[] x, int seed) {
    if (remaining() == 0) {
      throw new Breach(
          "a few iterations to fit a budget of " + Figures.count(BUDGET, "evaluation"),
          "the plugin asked for more");
    }
    spent++;
    double value = landscape.value(x, seed);
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
