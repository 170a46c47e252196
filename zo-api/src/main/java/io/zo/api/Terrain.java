package io.zo.api;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The local scaling: each variable's typical size, and the objective's curvature along each axis
 * near the iterate. An estimator learns it while choosing its steps; the other plugins use it to be
 * indifferent to units. Immutable.
 */
public final class Terrain {
  private final double[] lengths;
  private final double[] curvatures;
  private final double[] confidence;
  private final double[] resolution;

  private Terrain(double[] lengths, double[] curvatures, double[] confidence, double[] resolution) {
    if (Stream.of(curvatures, confidence, resolution).anyMatch(v -> v.length != lengths.length)) {
      throw new IllegalArgumentException("a terrain's vectors differ in length");
    }
    if (!Arrays.stream(lengths).allMatch(length -> length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("a terrain's lengths must be positive and finite");
    }
    this.lengths = lengths.clone();
    this.curvatures = curvatures.clone();
    this.confidence = confidence.clone();
    this.resolution = resolution.clone();
  }

  /** Returns the local scaling of an objective whose sample paths each show its shape. */
  public static Terrain smooth(double[] lengths, double[] curvatures) {
    return new Terrain(
        lengths, curvatures, Vectors.filled(lengths.length, 1), new double[lengths.length]);
  }

  /**
   * Returns the local scaling of an objective whose shape shows only in the mean of many sample
   * paths.
   */
  public static Terrain rough(
      double[] lengths, double[] curvatures, double[] confidence, double[] resolution) {
    return new Terrain(lengths, curvatures, confidence, resolution);
  }

  /**
   * Returns what can be guessed without evaluating: each typical size is that of the start, or else
   * 1.
   */
  public static Terrain guessedFrom(double[] start, Box box) {
    double[] lengths = new double[start.length];
    Arrays.setAll(lengths, j -> Math.min(start[j] == 0 ? 1 : Math.abs(start[j]), box.width(j)));
    return smooth(lengths, new double[start.length]);
  }

  /** Returns, each variable's typical size: that of a large change in it. */
  public double[] lengths() {
    return lengths.clone();
  }

  /**
   * Returns the size of each second derivative ∂²F/∂xⱼ², erring high; zero where it is not known.
   */
  public double[] curvatures() {
    return curvatures.clone();
  }

  /** Returns the share of each curvature, from 0 to 1, that was seen and is not mere caution. */
  public double[] confidence() {
    return confidence.clone();
  }

  /**
   * Returns, for each variable, the distance within which a few sample paths do not show the shape
   * of their expectation. No curvature pair is measured along a step that stays within all of
   * these.
   */
  public double[] resolution() {
    return resolution.clone();
  }

  /**
   * Tells whether any resolution is above zero, as it is where sample paths are nonsmooth or do not
   * share their noise.
   */
  public boolean isRough() {
    return Vectors.norm(resolution) > 0;
  }
}
