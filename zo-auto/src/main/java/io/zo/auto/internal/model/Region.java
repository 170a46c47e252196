package io.zo.auto.internal.model;

import io.zo.api.Box;
import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Rounding;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How large the frame may be, from the variables' typical sizes and bounds. */
@SuppressWarnings("ArrayRecordComponent")
public record Region(double[] sizes, double[] quantizationWidths, Box box) {
  /** The first reach, in typical sizes, with independent noise and with common noise. Tuned. */
  private static final double FIRST = 0.25;

  private static final double FIRST_WITH_COMMON_NOISE = 0.25;

  /** A probe moves a variable by about 1 / √d of the reach: at most this many sizes. Tuned. */
  private static final double WIDEST = 0.5;

  /** And at most this share of its range. A guess. */
  private static final double SHARE_OF_RANGE = 0.25;

  /** The reach itself stays within this share of the range, or most probes would be cut short. */
  private static final double MOST_OF_RANGE = 0.6;

  /** On a plateau, the frame grows up to this many sizes in search of a slope. A guess. */
  private static final double WIDEST_ON_A_PLATEAU = 100;

  double[] firstReach(boolean commonNoise) {
    double share = (commonNoise ? FIRST_WITH_COMMON_NOISE : FIRST) * Math.pow(sizes.length, 0.25);
    return byVariable(
        j ->
            Math.min(
                2 * MOST_OF_RANGE / 3 * range(j),
                Math.max(quantizationWidths[j], share * size(j))));
  }

  /** A variable that the simulator rounds must cross a step, and any other must at least change. */
  double[] leastReach(double[] x) {
    return byVariable(
        j ->
            Math.max(
                quantizationWidths[j], Rounding.at(Math.max(Math.abs(x[j]), Math.ulp(size(j))))));
  }

  /** Returns the most reach, for sizes that may be too small by this factor. */
  double[] mostReach(double outgrowth) {
    double root = Math.sqrt(sizes.length);
    return byVariable(
        j ->
            Math.min(
                MOST_OF_RANGE * range(j),
                root * Math.min(outgrowth * WIDEST * size(j), SHARE_OF_RANGE * range(j))));
  }

  /** Tells whether some variable's reach is as small as its quantization allows. */
  boolean holdsWide(Frame frame) {
    double[] reach = frame.reach();
    return IntStream.range(0, reach.length).anyMatch(j -> reach[j] < 1.01 * quantizationWidths[j]);
  }

  double[] mostReachOnAPlateau() {
    return byVariable(j -> Math.min(range(j), WIDEST_ON_A_PLATEAU * size(j)));
  }

  /** Returns a frame's size over the typical sizes. The power of d is tuned. */
  double extent(Frame frame) {
    double[] reach = frame.reach();
    return Vectors.norm(byVariable(j -> reach[j] / size(j))) / Math.pow(sizes.length, 0.75);
  }

  /** A box that is a few last places wide is treated as wider, and the probes are cut to it. */
  private double range(int j) {
    return Math.max(
        box.width(j), Math.max(Rounding.at(box.clamp(j, 0)), Math.sqrt(Double.MIN_NORMAL)));
  }

  private double size(int j) {
    return range(j) > box.width(j) ? range(j) : sizes[j];
  }

  private double[] byVariable(IntToDoubleFunction value) {
    return IntStream.range(0, sizes.length).mapToDouble(value).toArray();
  }
}
