package com.example.scaled;

import io.zo.api.GradientEstimator;
import io.zo.api.Offsets;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import java.util.Arrays;
import java.util.Optional;

/** Central differences that report a terrain, written against release 0.1.0. */
public final class Scaled implements GradientEstimator {
  private static final double RELATIVE_STEP = 1e-6;

  private Optional<Terrain> terrain = Optional.empty();

  @Override
  public String name() {
    return "scaled";
  }

  @Override
  public String description() {
    return "Central differences in proportion to each variable's size";
  }

  @Override
  public Stencil stencil(double[] x) {
    int dimension = x.length;
    double[] sizes = Arrays.stream(x).map(value -> Math.max(1, Math.abs(value))).toArray();
    terrain = Optional.of(Terrain.smooth(sizes, new double[dimension]));
    double[][] offsets = new double[2 * dimension][dimension];
    for (int j = 0; j < dimension; j++) {
      offsets[2 * j][j] = RELATIVE_STEP * sizes[j];
      offsets[2 * j + 1][j] = -RELATIVE_STEP * sizes[j];
    }
    return Stencil.of(
        Offsets.of(offsets),
        (center, values) -> {
          double[] gradient = new double[dimension];
          Arrays.setAll(
              gradient, j -> (values[2 * j] - values[2 * j + 1]) / (2 * RELATIVE_STEP * sizes[j]));
          return gradient;
        });
  }

  @Override
  public Optional<Terrain> terrain() {
    return terrain;
  }
}
