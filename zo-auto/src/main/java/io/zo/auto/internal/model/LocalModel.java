package io.zo.auto.internal.model;

import io.zo.api.RunContext;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import io.zo.api.internal.CallHistory;
import io.zo.api.internal.Rounding;
import io.zo.auto.internal.diagnosis.PathNoise;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The objective near the iterate, as one quadratic fitted to all past calls. An iteration moves it
 * to the iterate, probes on its frame, fits it again, and steps toward its minimum. The frame then
 * takes the Hessian's shape, and the width that gives the least error per call.
 *
 * <p>Constants marked "tuned" in this package were set by the method in docs/auto.md.
 */
public final class LocalModel {
  /** The window holds this many rows for each term, and at least so many in all. Tuned. */
  private static final int ROWS_PER_TERM = 5;

  private static final int LEAST_ROWS = 300;

  /**
   * Rows get more seeds once the near calls would fill this share of the window, so that few are
   * ever forgotten. Tuned.
   */
  private static final double FULL = 0.4;

  /** Common seeds show their noise only beside each other. Tuned. */
  private static final int LEAST_COMMON_SEEDS = 3;

  /** The share of the way to the Hessian's shape that the frame goes in an iteration. Tuned. */
  private static final double RESHAPING = 0.3;

  /** With too few terms the frame is the model's memory of the shape, and must keep up. Tuned. */
  private static final double RESHAPING_WITH_FEW_TERMS = 0.6;

  /** The first fit has no forecast to weigh by, so it is repeated. A guess. */
  private static final int FIRST_PASSES = 3;

  /** The first misfit, over the spread of the first values. A guess. */
  private static final double FIRST_MISFIT = 0.2;

  /** The factor on a frame that shows no change, or too few values. A guess. */
  private static final double SEARCHING = 2.5;

  /** The frame shrinks by this much of the share of its probes that failed. A guess. */
  private static final double RETREAT = 0.7;

  /** A bound may guard a singularity, so a step goes this share of the way to it. A guess. */
  private static final double TO_A_BOUND = 0.5;

  /** And this many radii more, so that it lands in the end. A guess. */
  private static final double LANDING = 0.03;

  /** The factor on the frame's limit in each iteration that shows only noise. A guess. */
  private static final double OUTGROWING = 1.2;

  /** Nine orders of magnitude, as far as a start of zero may mislead. */
  private static final double MOST_OUTGROWTH = 1e9;

  /** The past iterates that may lead the terms. A guess. */
  private static final int REMEMBERED_CENTERS = 40;

  private final RunContext run;
  private final int dimension;
  private final boolean commonNoise;
  private final double firstNoise;
  private final boolean steady;
  private final Archive archive;
  private final Probing probing;
  private final Deque<double[]> centers = new ArrayDeque<>();
  private Region region;
  private Frame frame;
  private double[] center;
  private Quadratic quadratic;
  private @Nullable ErrorModel errors;
  private @Nullable Regression fit;
  private @Nullable Bowl bowl;
  private double outgrowth = 1;
  private double ordinary;
  private double effectiveCalls;
  private double nearCalls;
  private double failedShare;
  private boolean level;
  private boolean awaitsFit;

  /**
   * Begins at x, with the calls that the run has made so far.
   *
   * @param value one call's value at x
   * @param noise the error within one path, as far as it is known
   * @param commonNoise whether calls on one seed share much of their noise
   */
  public LocalModel(
      RunContext run,
      Region region,
      double[] x,
      double value,
      PathNoise noise,
      boolean commonNoise) {
    steady = !noise.plain();
    this.run = run;
    this.region = region;
    this.commonNoise = commonNoise;
    dimension = x.length;
    center = x.clone();
    firstNoise = noise.level();
    ordinary = Math.abs(value);
    frame = Frame.ofRadii(region.firstReach(commonNoise));
    quadratic = Quadratic.constant(value, dimension);
    archive = new Archive((CallHistory) run.oracle(), commonNoise);
    probing = new Probing(dimension, run.random());
  }

  /** Moves to a new iterate, and fits the frame to what the last probes showed. */
  public void moveTo(double[] x, Region around) {
    boolean probed = !centers.isEmpty();
    if (awaitsFit) {
      fit();
    }
    archive.read(ordinary);
    region = around;
    double[] u = frame.toLocal(Vectors.minus(x, center));
    errors = errors == null ? null : errors.after(quadratic.change(u));
    quadratic = quadratic.around(u);
    center = x.clone();
    centers.addFirst(center);
    if (centers.size() > REMEMBERED_CENTERS) {
      centers.removeLast();
    }
    if (probed) {
      reshape();
    }
    awaitsFit = true;
  }

  /** Returns the seeds that the next probes should have. */
  public int seedsWanted() {
    int least = commonNoise ? LEAST_COMMON_SEEDS : 1;
    return run.oracle().hasSeenNoise()
        ? (int) Math.max(least, Math.ceil(nearCalls / (FULL * capacity())))
        : 1;
  }

  /**
   * Returns the next probes.
   *
   * @param whole whether they must make a gradient by themselves
   */
  public Stencil stencil(boolean whole) {
    long affordable = (run.oracle().remaining() - 1) / 2;
    return new MirroredPairs(frame, probing.next(whole, affordable), region.box(), center);
  }

  /** Takes in the latest calls. */
  public void fit() {
    awaitsFit = false;
    int before = archive.observations().size();
    archive.read(ordinary);
    int failed = archive.failures().size();
    failedShare = failed / Math.max(1.0, failed + archive.observations().size() - before);
    Window window = Window.of(archive, frame, center, commonNoise, capacity());
    level = window.rows().size() > 1 && failed == 0 && window.isLevel();
    fit = null;
    bowl = null;
    if (window.rows().size() > 1 && !window.isLevel()) {
      fitTo(window);
    }
  }

  /** Returns the expectation's gradient at the iterate; zero while the calls show none. */
  public double[] gradient() {
    return bowl == null ? new double[dimension] : frame.gradientFromLocal(quadratic.gradient());
  }

  /** Returns the expectation at the iterate, where it is better known than one batch knows it. */
  public OptionalDouble level() {
    return bowl == null || commonNoise || isExact()
        ? OptionalDouble.empty()
        : OptionalDouble.of(quadratic.level());
  }

  /** Returns the count of whole gradients that the fit is worth. */
  public double effectiveSize() {
    return Math.max(1, nearCalls / (2 * dimension + 1));
  }

  /** Returns the product with a cautious inverse Hessian. */
  public double[] inverseHessianTimes(double[] v) {
    double[] local = frame.gradientToLocal(v);
    return frame.toOffset(bowl == null ? local : bowl.inverseTimes(local));
  }

  /**
   * Returns the step to the minimum within so many radii and the bounds; zero if there is no fit.
   */
  public Proposal propose(double trustRadius) {
    if (bowl == null || errors == null) {
      return new Proposal(new double[dimension], 0, 0, 0, 0, false);
    }
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder limits = DoubleStream.builder();
    double[] reach = frame.reach();
    for (int j = 0; j < dimension; j++) {
      for (int side : new int[] {1, -1}) {
        double room =
            side > 0 ? region.box().upper(j) - center[j] : center[j] - region.box().lower(j);
        if (room < Double.POSITIVE_INFINITY) {
          rows.add(Vectors.times(side, frame.variable(j)));
          // Aiming just past a bound lands exactly on it, whatever the rounding.
          boolean bound =
              side > 0
                  ? run.box().upper(j) == region.box().upper(j)
                  : run.box().lower(j) == region.box().lower(j);
          limits.add(
              Math.max(
                  0,
                  Math.min(
                      room + (bound ? 1e-9 : -1e-9) * reach[j],
                      TO_A_BOUND * room + LANDING * reach[j])));
        }
      }
    }
    double[] u = bowl.step(trustRadius, errors.misfit(), rows, limits.build().toArray());
    double length = Vectors.norm(u);
    double[] step = frame.toOffset(u);
    double[] end = Vectors.plus(center, 1, step);
    boolean lands =
        IntStream.range(0, dimension)
            .anyMatch(
                j ->
                    run.box().clamp(j, end[j]) != end[j]
                        && run.box().clamp(j, end[j]) != center[j]);
    return new Proposal(
        step,
        length,
        quadratic.change(u),
        quadratic.typicalCurvature() * length * length / 2,
        errors.noise(),
        failedShare > 0 || lands);
  }

  /** Returns how far the probes go along each variable. */
  public double[] reach() {
    return frame.reach();
  }

  /** Returns the size of the second derivative along each variable. */
  public double[] curvatures() {
    double[] curvatures = new double[dimension];
    for (int j = 0; j < dimension && bowl != null; j++) {
      double[] axis = new double[dimension];
      axis[j] = 1;
      double[] u = frame.toLocal(axis);
      double curvature = Math.abs(Vectors.dot(u, Matrices.times(quadratic.hessian(), u)));
      curvatures[j] = Double.isFinite(curvature) ? curvature : 0;
    }
    return curvatures;
  }

  /** Tells whether every trial shows exactly how two points compare. */
  public boolean isExact() {
    return steady && !run.oracle().hasSeenNoise();
  }

  /** Tells whether any probe of the latest batch failed. */
  public boolean hasMetFailure() {
    return failedShare > 0;
  }

  /** Tells whether any two calls on the same seeds have differed. */
  public boolean hasSeenChange() {
    return errors != null;
  }

  /** Tells whether the latest probes showed no change, and wider ones remain to be tried. */
  public boolean willWiden() {
    double[] most = region.mostReachOnAPlateau();
    double[] reach = frame.reach();
    return level
        && errors == null
        && IntStream.range(0, dimension).anyMatch(j -> 2 * reach[j] < most[j]);
  }

  private void fitTo(Window window) {
    boolean first = errors == null;
    ErrorModel current = errors == null ? firstErrors(window) : errors;
    Terms terms =
        new Terms(
            dimension,
            centers.stream().map(past -> frame.toLocal(Vectors.minus(past, center))).toList(),
            run.random());
    Quadratic forecast = quadratic;
    for (int pass = 0; pass < (first ? FIRST_PASSES : 1); pass++) {
      Regression regression =
          new Regression(window, terms, forecast, current, effectiveCalls, commonNoise, !first);
      forecast = regression.quadratic();
      current = ErrorEstimation.of(regression, current, commonNoise);
      effectiveCalls = regression.effectiveCalls();
      fit = regression;
    }
    Regression last = Objects.requireNonNull(fit);
    bowl =
        Double.isFinite(current.misfit() / current.noise() + current.growth())
            ? Bowl.of(last).orElse(null)
            : null;
    if (bowl == null) {
      // Values near the ends of a double's range have overflowed the fit.
      errors = null;
      effectiveCalls = 0;
      archive.observations().clear();
      return;
    }
    quadratic = forecast;
    errors = current;
    nearCalls = window.nearCalls();
    ordinary = Math.max(ordinary, Math.abs(quadratic.level()) + quadratic.variation());
  }

  /** Takes the first curvature and errors from how far the values lie from their group's first. */
  private ErrorModel firstErrors(Window window) {
    Map<Long, Double> levels = new HashMap<>();
    double[] changes =
        window.rows().stream()
            .filter(
                row ->
                    commonNoise
                        || row.squaredRadius() > 0.01
                        || window.rows().size() < 2 * dimension)
            .map(Window.Row::observation)
            .mapToDouble(
                each ->
                    Math.abs(
                        each.mean
                            - levels.computeIfAbsent(
                                each.group, group -> commonNoise ? each.mean : quadratic.level())))
            .filter(change -> change > 0)
            .sorted()
            .toArray();
    double spread = changes.length == 0 ? firstNoise : changes[changes.length * 3 / 4];
    DMatrixRMaj round = CommonOps_DDRM.identity(dimension);
    CommonOps_DDRM.scale(3 * spread, round);
    quadratic = new Quadratic(quadratic.level(), new double[dimension], round);
    double noise = commonNoise ? FIRST_MISFIT * spread : Math.max(firstNoise, Rounding.at(spread));
    return new ErrorModel(
        noise,
        0,
        FIRST_MISFIT
            * Math.sqrt(Math.max(spread * spread - 9 * noise * noise, noise * noise / 100)));
  }

  private void reshape() {
    DMatrixRMaj stretch = CommonOps_DDRM.identity(dimension);
    if (bowl == null || fit == null || errors == null) {
      CommonOps_DDRM.scale(level ? SEARCHING : 1 / SEARCHING, stretch);
    } else {
      double factor = Width.factor(fit, errors, region.extent(frame), commonNoise);
      stretch =
          bowl.stretch(
              failedShare > 0 ? Math.min(factor, 1 - RETREAT * failedShare) : factor,
              Terms.areComplete(dimension) ? RESHAPING : RESHAPING_WITH_FEW_TERMS);
    }
    // Only a frame that shows nothing may outgrow the variables' sizes.
    outgrowth =
        Math.min(
            MOST_OUTGROWTH, outgrowth * (level ? SEARCHING : showsOnlyNoise() ? OUTGROWING : 1));
    double[] most = level ? region.mostReachOnAPlateau() : region.mostReach(outgrowth);
    Frame next = frame.stretched(stretch, region.leastReach(center), most);
    if (next.isFinite()) {
      DMatrixRMaj change = frame.from(next);
      quadratic = quadratic.transformed(change);
      errors =
          errors == null
              ? null
              : errors.widened(Math.pow(Math.abs(CommonOps_DDRM.det(change)), 1.0 / dimension));
      frame = next;
    }
    bowl = null;
  }

  private boolean showsOnlyNoise() {
    return fit != null && fit.evidentCurvature() == 0 && fit.evidentSlope() < fit.slopeError();
  }

  private int capacity() {
    return Math.max(LEAST_ROWS, ROWS_PER_TERM * Terms.count(dimension));
  }
}
