package io.zo.cli.contract;

import io.zo.api.Box;
import io.zo.api.GradientSample;
import io.zo.api.Oracle;
import io.zo.api.Sampler;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.text.internal.Figures;
import java.util.Arrays;

/** Gives the exact per-seed gradients of a test function at one point. */
final class LandscapeSampler implements Sampler {
  /** H is this multiple of the identity. */
  static final double STEP_LENGTH = 0.1;

  private final Landscape landscape;
  private final Oracle oracle;
  private final double[] x;
  private int drawn;

  LandscapeSampler(Landscape landscape, Oracle oracle, double[] x) {
    this.landscape = landscape;
    this.oracle = oracle;
    this.x = x.clone();
  }

  @Override
  public int initialSize() {
    return 2;
  }

  @Override
  public GradientSample draw(int seeds) {
    if (seeds < 1 || seeds > oracle.remaining()) {
      throw new Breach(
          "draws of at least 1 seed that the budget can pay for",
          "the plugin asked for " + Figures.count(seeds));
    }
    drawn += seeds;
    return measure(oracle.freshSeeds(seeds));
  }

  @Override
  public int affordable() {
    return (int) (oracle.remaining() / (x.length + 1));
  }

  @Override
  public double continuity() {
    return 1;
  }

  @Override
  public double[] inverseHessianTimes(double[] v) {
    return Vectors.times(STEP_LENGTH, v);
  }

  @Override
  public Terrain terrain() {
    return Terrain.guessedFrom(x, Box.unbounded(x.length));
  }

  GradientSample measure(int[] seeds) {
    return GradientSample.of(
        seeds,
        oracle.values(x, seeds),
        Arrays.stream(seeds).mapToObj(seed -> landscape.gradient(x, seed)).toList());
  }

  /** Returns the number of fresh seeds drawn here. */
  int drawn() {
    return drawn;
  }

  int dimension() {
    return x.length;
  }
}
