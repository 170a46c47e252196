package io.zo.auto.internal.constrained;

import io.zo.api.Box;
import io.zo.api.Vectors;
import io.zo.numerics.internal.programming.Lattice;
import io.zo.numerics.internal.programming.Polytope;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How far the probes go along each variable: as far as quadratics fit, since width beats noise. */
final class Radii {
  /** The first radius, over a variable's size. A guess. */
  private static final double FIRST = 0.2;

  /** The most that noise alone may widen it to. A guess. */
  private static final double WIDEST = 0.5;

  /** Below this share of its size a variable has settled. */
  private static final double NARROWEST = 1e-9;

  /** The power of a variable's excess of bending by which it narrows in an iteration. Tuned. */
  private static final double RESHAPING = 0.3;

  /** The share of a slope that counts as bending, so that a linear variable has some. A guess. */
  private static final double SLOPE_SHARE = 0.2;

  /** Nine orders of magnitude, as far as a start of zero may mislead. */
  private static final double MOST_OUTGROWTH = 1e9;

  /** A bound may guard a singularity, so a call goes this share of the way to it. A guess. */
  private static final double TO_A_BOUND = 0.5;

  /** And this many radii more, so that it lands in the end. A guess. */
  private static final double LANDING = 0.03;

  /** The power of its distance from a bound that a radius follows. A guess. */
  private static final double FOLLOWING = 0.7;

  /** It does so within this many radii. A guess. */
  private static final double FOLLOW_WITHIN = 3;

  /** The factor on a plateau. A guess. */
  private static final double SEARCHING = 2;

  /** After a step that lost. A guess. */
  private static final double RETREAT = 0.5;

  /** After long steps that keep to one direction. A guess. */
  private static final double TRAVELLING = 1.4;

  /** Steps keep to one direction if their cosine is above this. A guess. */
  private static final double ONWARD = 0.3;

  /** While noise hides any misfit. A guess. */
  private static final double WIDENING = 1.1;

  /** When it does not. Tuned. */
  private static final double NARROWING = 0.75;

  /** A whole variable's least radius, over √d: a probe in any direction must move some. A guess. */
  private static final double LEAST_STEPS = 0.6;

  private final Box box;
  private final double[] sizes;
  private final double[] radii;
  private final boolean[] whole;
  private double[] lastStep;

  Radii(double[] sizes, Box box, Lattice lattice) {
    whole = lattice.whole();
    lastStep = new double[sizes.length];
    this.sizes = sizes;
    this.box = box;
    radii = new double[sizes.length];
    reset(sizes);
  }

  double[] values() {
    return radii.clone();
  }

  /** Returns the move between two points, in radii. */
  static double[] offset(double[] from, double[] to, double[] radii) {
    return IntStream.range(0, radii.length)
        .mapToDouble(j -> (to[j] - from[j]) / radii[j])
        .toArray();
  }

  /** Widens in search of any change, and begins again once it can go no wider; or else narrows. */
  void searchOrRetreat(boolean search, double[] x) {
    if (search && areWidest()) {
      reset(x);
    }
    scale(search ? SEARCHING : RETREAT, x, search);
  }

  /** Takes the size that a step calls for. */
  void resize(double[] step, boolean tooWide, boolean noisy, double[] x) {
    double length = Vectors.norm(step);
    boolean onward = Vectors.dot(step, lastStep) >= ONWARD * length * Vectors.norm(lastStep);
    lastStep = step;
    if (onward && length > SampledSearch.LONGEST_STEP / 2) {
      scale(TRAVELLING, x, true);
    } else if (noisy) {
      scale(tooWide ? NARROWING : WIDENING, x, false);
    } else {
      scale(Math.max(RETREAT, Math.min(NARROWING, length)), x, false);
    }
  }

  /** Multiplies every radius. Only a search that needs to may outgrow the variables' sizes. */
  private void scale(double factor, double[] x, boolean outgrow) {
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

  /** Returns the part of a region that one iteration may visit. */
  Polytope nearby(Polytope region, double[] x) {
    double[] lower = new double[x.length];
    double[] upper = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      lower[j] =
          Math.max(box.lower(j), x[j] - TO_A_BOUND * (x[j] - box.lower(j)) - LANDING * radii[j]);
      upper[j] =
          Math.min(box.upper(j), x[j] + TO_A_BOUND * (box.upper(j) - x[j]) + LANDING * radii[j]);
      lower[j] = whole[j] ? Math.floor(lower[j]) : lower[j];
      upper[j] = whole[j] ? Math.ceil(upper[j]) : upper[j];
    }
    return region.within(Box.of(lower, upper));
  }

  /** Narrows a variable that has come nearer to a bound, where a singularity may lie. */
  void follow(double[] from, double[] to) {
    for (int j = 0; j < radii.length; j++) {
      double before = room(j, from);
      double after = room(j, to);
      if (before > 0 && after > 0 && Math.min(before, after) < FOLLOW_WITHIN * radii[j]) {
        scale(j, Math.pow(Math.min(2, after / before), FOLLOWING), to, false);
      }
    }
  }

  private double room(int j, double[] x) {
    return Math.min(x[j] - box.lower(j), box.upper(j) - x[j]);
  }

  boolean haveSettled(double[] x) {
    return IntStream.range(0, x.length).allMatch(j -> radii[j] <= 2 * NARROWEST * size(j, x));
  }

  private boolean areWidest() {
    return IntStream.range(0, radii.length)
        .allMatch(
            j ->
                radii[j]
                    >= Math.min(box.width(j) * Math.sqrt(radii.length), MOST_OUTGROWTH * sizes[j]));
  }

  /** Takes the radii that a search from x would begin with. */
  void reset(double[] x) {
    Arrays.setAll(radii, j -> Math.max(least(j, x), FIRST * Math.min(box.width(j), size(j, x))));
  }

  private void scale(int j, double factor, double[] x, boolean outgrow) {
    double most =
        outgrow
            ? Math.min(box.width(j) * Math.sqrt(radii.length), MOST_OUTGROWTH * size(j, x))
            : Math.max(radii[j], WIDEST * Math.min(box.width(j), size(j, x)));
    radii[j] = Math.max(least(j, x), Math.min(most, factor * radii[j]));
  }

  private double least(int j, double[] x) {
    return whole[j] ? Math.max(1.2, LEAST_STEPS * Math.sqrt(radii.length)) : NARROWEST * size(j, x);
  }

  private double size(int j, double[] x) {
    return Math.max(sizes[j], Math.abs(x[j]));
  }
}
