package io.zo.auto.internal.constrained;

import io.zo.api.Box;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How far the probes go along each variable: as far as quadratics fit, since width beats noise. */
final class Radii {
  /** The first radius, over a variable's size. Tuned. */
  static double FIRST = 0.2;

  /** The most that noise alone may widen it to. Tuned. */
  static double WIDEST = 0.5;

  /** Below this share of its size a variable has settled. */
  private static final double NARROWEST = 1e-9;

  /** The power of a variable's excess of bending by which it narrows in an iteration. Tuned. */
  static double RESHAPING = 0.2;

  /** The share of a slope that counts as bending, so that a linear variable has some. A guess. */
  private static final double SLOPE_SHARE = 0.2;

  /** Nine orders of magnitude, as far as a start of zero may mislead. */
  private static final double MOST_OUTGROWTH = 1e9;

  private final Box box;
  private final double[] sizes;
  private final double[] radii;

  Radii(double[] sizes, Box box) {
    this.sizes = sizes;
    this.box = box;
    radii = Vectors.times(FIRST, sizes);
  }

  double[] values() {
    return radii.clone();
  }

  /** Multiplies every radius. Only a search that needs to may outgrow the variables' sizes. */
  void scale(double factor, double[] x, boolean outgrow) {
    for (int j = 0; j < radii.length; j++) {
      scale(j, factor, x, outgrow);
    }
  }

  /** Narrows the variables along which the Lagrangian bends most, and widens the others. */
  void reshape(Surfaces surfaces, double[] multipliers, double[] x) {
    double doubt = surfaces.weighted(multipliers, Surface::curvatureError);
    double[] bending = new double[radii.length];
    Arrays.setAll(
        bending,
        j ->
            Math.log(
                doubt
                    + surfaces.weighted(
                        multipliers,
                        surface ->
                            Math.abs(surface.quadratic().hessian().get(j, j))
                                + SLOPE_SHARE * Math.abs(surface.quadratic().gradient()[j]))));
    double mean = Arrays.stream(bending).average().orElse(0);
    for (int j = 0; j < radii.length && Double.isFinite(mean); j++) {
      scale(j, Math.exp(RESHAPING * Math.max(-2, Math.min(2, mean - bending[j]))), x, false);
    }
  }

  boolean haveSettled(double[] x) {
    return IntStream.range(0, x.length).allMatch(j -> radii[j] <= 2 * NARROWEST * size(j, x));
  }

  boolean areWidest() {
    return IntStream.range(0, radii.length)
        .allMatch(
            j ->
                radii[j]
                    >= Math.min(box.width(j) * Math.sqrt(radii.length), MOST_OUTGROWTH * sizes[j]));
  }

  /** Goes back to the first radii. */
  void reset() {
    Arrays.setAll(radii, j -> FIRST * sizes[j]);
  }

  private void scale(int j, double factor, double[] x, boolean outgrow) {
    double most =
        outgrow
            ? Math.min(box.width(j) * Math.sqrt(radii.length), MOST_OUTGROWTH * size(j, x))
            : Math.max(radii[j], WIDEST * Math.min(box.width(j), size(j, x)));
    radii[j] = Math.max(NARROWEST * size(j, x), Math.min(most, factor * radii[j]));
  }

  private double size(int j, double[] x) {
    return Math.max(sizes[j], Math.abs(x[j]));
  }
}
