package io.zo.auto.internal.diagnosis;

import io.zo.auto.internal.diagnosis.SamplePath.Probe;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What one sample path showed around one point: its noise, and its shape along each axis. */
public record AxisSurvey(SamplePath path, PathNoise noise, List<Axis> axes) {
  /** Error within a path above this share of its variation rules out narrow steps. A guess. */
  private static final double ROUGH = 1e-7;

  /** A central difference keeps two thirds of the digits, so about three of these five. */
  static final double COARSE = 2e-5;

  /** A survey no longer describes a variable whose size has grown by this factor. A guess. */
  private static final double OUTGROWN = 10;

  /** An idle variable is taken to have this share of the largest effect, not none. A guess. */
  private static final double LEAST_EFFECT = 1e-4;

  /**
   * What the path showed along one axis.
   *
   * @param size the variable's typical size
   * @param firstProbe the first probe that did not fail
   * @param stillWithin the widest probe before the first that changed anything; else 0
   * @param quantizationError if the output stood still and then moved, a tenth of that move; else 0
   */
  public record Axis(
      double size, Parabola shape, Probe firstProbe, double stillWithin, double quantizationError) {

    /** Returns the most that the variable changes the path within its typical size. */
    double effect() {
      return shape.effectOver(size);
    }

    Axis withSize(double other) {
      return new Axis(other, shape, firstProbe, stillWithin, quantizationError);
    }
  }

  /** Copies the axes. */
  public AxisSurvey {
    axes = List.copyOf(axes);
  }

  /** Returns what was seen along one axis. */
  public Axis axis(int j) {
    return axes.get(j);
  }

  double[] sizes() {
    return axes.stream().mapToDouble(Axis::size).toArray();
  }

  /** Returns the most that any one variable changes the path within its typical size. */
  double effect() {
    return axes.stream().mapToDouble(Axis::effect).max().orElse(0);
  }

  /** Returns each axis's curvature, or at least what it takes to turn its slope within its size. */
  public double[] stiffness() {
    double least = LEAST_EFFECT * effect();
    return axes.stream().mapToDouble(axis -> stiffness(axis, least)).toArray();
  }

  private static double stiffness(Axis axis, double leastEffect) {
    double turning = Math.max(Math.abs(axis.shape.slope()), leastEffect / axis.size) / axis.size;
    return Math.max(Math.max(Math.abs(axis.shape.curvature()), turning), Double.MIN_NORMAL);
  }

  /** Returns the error in one value along each axis. */
  public double[] errors() {
    // Where the value happens to be zero, its rounding says nothing of the values to come.
    double rounding = path.value() == 0 ? Math.ulp(effect()) : 0;
    return axes.stream()
        .mapToDouble(axis -> Math.max(Math.max(axis.quantizationError, rounding), noise.level()))
        .toArray();
  }

  /** Returns the largest of the {@link #errors}. */
  public double largestError() {
    return Arrays.stream(errors()).max().orElseThrow();
  }

  /** Tells whether central differences would keep under three digits. */
  boolean isCoarse() {
    return largestError() > COARSE * effect();
  }

  /** Tells whether the errors are as small as those of printing, and so not of counting events. */
  boolean isFine() {
    return largestError() <= COARSE * Math.abs(path.value());
  }

  /** Tells whether the output stood still along every axis, at first if not throughout. */
  public boolean isLevel() {
    return axes.stream()
            .allMatch(
                axis ->
                    axis.stillWithin() >= AxisProbing.FAR * axis.size() / 2 || axis.effect() == 0)
        && !noise.plain();
  }

  /** Returns a size that the objective reaches in earnest near here, even beside a zero of it. */
  public double magnitude() {
    return Math.max(
        Math.max(Math.abs(path.value()), effect()),
        noise.plain() ? PathNoise.VISIBLE * noise.level() : 0);
  }

  boolean isRough() {
    return largestError() > ROUGH * effect();
  }

  /** Tells whether some variable has grown too much for this survey to describe it. */
  public boolean isOutgrown(double[] sizes) {
    return IntStream.range(0, sizes.length).anyMatch(j -> sizes[j] > OUTGROWN * axis(j).size);
  }

  /** Tells whether the output moves in steps, along any axis. */
  public boolean isQuantized() {
    return noise.quantized() || axes.stream().anyMatch(axis -> axis.quantizationError > 0);
  }
}
