package io.zo.cli.contract;

import java.util.Arrays;

/**
 * A test function with a known gradient: Σⱼ (aⱼ + noise(seed, j)) xⱼ + cⱼ xⱼ² / 2, plus a constant
 * that depends on the seed.
 */
enum Landscape {
  FLAT("a constant function", 0, 0, 0),
  PLANE("a linear function", 1, 0, 0),
  BOWL("a quadratic without noise", 1, 1, 0),
  NOISY_BOWL("a noisy quadratic", 1, 1, 1);

  private final String label;
  private final double slope;
  private final double curvature;
  private final double noise;

  Landscape(String label, double slope, double curvature, double noise) {
    this.label = label;
    this.slope = slope;
    this.curvature = curvature;
    this.noise = noise;
  }

  String label() {
    return label;
  }

  double value(double[] x, int seed) {
    double sum = 1 + noise * Math.cos(seed);
    for (int j = 0; j < x.length; j++) {
      sum += (slope(j, seed) + curvature * (j + 1) * x[j] / 2) * x[j];
    }
    return sum;
  }

  double[] gradient(double[] x, int seed) {
    double[] gradient = new double[x.length];
    Arrays.setAll(gradient, j -> slope(j, seed) + curvature * (j + 1) * x[j]);
    return gradient;
  }

  /** Slopes differ in size and sign, so that swapped coordinates show. */
  private double slope(int j, int seed) {
    return slope * (j % 2 == 0 ? j + 2 : -j - 2) + noise * Math.sin((j + 1.0) * seed);
  }
}
