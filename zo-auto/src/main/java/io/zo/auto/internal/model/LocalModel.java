package io.zo.auto.internal.model;

import io.zo.api.RunContext;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import io.zo.api.internal.CallHistory;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Quadratic;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The objective near the iterate, as one quadratic fitted to all past calls. An iteration moves it
 * to the iterate, probes on its frame, fits it again, and steps toward its minimum. The frame then
 * takes the Hessian's shape, and the width that gives the least error per call.
 *
 * <p>Constants marked "tuned" in this package were set by the method in docs/how-it-works/auto.md.
 */
public final class LocalModel {
  /** The window holds this many rows for each term, and at least so many in all. Tuned. */
  private static final int ROWS_PER_TERM = 5;

  private static final int LEAST_ROWS = 300;

  /**
   * Rows get more seeds once the near calls would fill this share of the window, so that few are
   * ever forgotten. Tuned.
   */
  private static final double FULL = 0.5;

  /** Common seeds show their noise only beside each other. Tuned. */
  private static final int LEAST_COMMON_SEEDS = 3;

  /** The share of the way to the Hessian's shape that the frame goes in an iteration. Tuned. */
  private static final double RESHAPING = 0.22;

  /** With too few terms the frame is the model's memory of the shape, and must keep up. Tuned. */
  private static final double RESHAPING_WITH_FEW_TERMS = 0.6;

  /** The first fit has no forecast to weigh by, so it is repeated. A guess. */
  private static final int FIRST_PASSES = 3;

  /** The factor on a frame that shows no change, or too few values. A guess. */
  private static final double SEARCHING = 2.5;

  /** The frame shrinks by this much of the share of its probes that failed. A guess. */
  private static final double RETREAT = 0.7;

  /** The factor on the frame's limit in each iteration that shows only noise. A guess. */
  private static final double OUTGROWING = 1.12;

  /** Nine orders of magnitude, as far as a start of zero may mislead. */
  private static final double MOST_OUTGROWTH = 1e9;

  /** Standard errors by which the lowest of many probes must lead. A guess. */
  private static final double PLAIN = 4;

  /** Calls within this many radii are at the center for all purposes. */
  private static final double AT_THE_CENTER = 1e-3;

  /** The past iterates that may lead the terms. A guess. */
  private static final int REMEMBERED_CENTERS = 40;

  private final RunContext run;
  private final int dimension;
  private final boolean commonNoise;
  private final double unit;
  private final double firstNoise;
  private final Archive archive;
  private final ProbeDirections probing;
  private final Incumbent incumbent;
  private final RareEvents rareEvents;
  private Optional<double[]> wayBack = Optional.empty();
  private final Deque<double[]> centers = new ArrayDeque<>();
  private Region region;
  private Frame frame;
  private double[] center;
  private Quadratic quadratic;
  private @Nullable ErrorModel errors;
  private @Nullable Regression fit;
  private @Nullable Bowl bowl;
  private double outgrowth = 1;
  private List<Observation> latest = List.of();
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
   * @param magnitude a size that the objective reaches in earnest; zero if none is known
   * @param noise the error within one path, as far as it is known
   * @param commonNoise whether calls on one seed share much of their noise
   */
  public LocalModel(
      RunContext run,
      CallHistory history,
      Region region,
      double[] x,
      double value,
      double magnitude,
      double noise,
      boolean commonNoise) {
    this.run = run;
    this.region = region;
    this.commonNoise = commonNoise;
    dimension = x.length;
    center = x.clone();
    unit = magnitude == 0 ? 1 : Math.scalb(1.0, Math.getExponent(magnitude));
    firstNoise = noise / unit;
    ordinary = magnitude / unit;
    frame = Frame.ofRadii(region.firstReach(commonNoise));
    quadratic = Quadratic.constant(value / unit, dimension);
    archive = new Archive(history, commonNoise, unit);
    archive.read(ordinary);
    incumbent =
        new Incumbent(
            center,
            commonNoise
                ? new double[0]
                : archive.observations().stream()
                    .filter(
                        each ->
                            Vectors.norm(frame.toLocal(Vectors.minus(each.x, center)))
                                < AT_THE_CENTER)
                    .mapToDouble(each -> each.mean)
                    .toArray());
    probing = new ProbeDirections(dimension, run.random());
    rareEvents = new RareEvents(run.oracle(), unit);
  }

  /** Tells whether one fit in so many variables has a term for every entry of the Hessian. */
  public static boolean fitsWholeHessian(int dimension) {
    return Terms.areComplete(dimension);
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
    latest = List.copyOf(archive.observations().subList(before, archive.observations().size()));
    Window window = Window.of(archive, frame, center, commonNoise, capacity());
    if (errors != null && !commonNoise && run.oracle().hasSeenNoise()) {
      rareEvents.check(
          window.rows().stream().filter(row -> Double.isNaN(row.observation().surprise)).toList(),
          quadratic,
          errors);
    }
    level = latest.size() > 1 && failed == 0 && Observation.areLevel(latest);
    wayBack = atCenter().flatMap(here -> incumbent.review(center, here.mean));
    fit = null;
    bowl = null;
    if (!level
        && !Observation.areLevel(window.rows().stream().map(Window.Row::observation).toList())) {
      fitTo(window);
    }
  }

  /** Returns the expectation's gradient at the iterate; zero while the calls show none. */
  public double[] gradient() {
    return bowl == null
        ? new double[dimension]
        : frame.gradientFromLocal(Vectors.times(unit, quadratic.gradient()));
  }

  /** Returns the expectation at the iterate, where it is better known than one batch knows it. */
  public OptionalDouble level() {
    return bowl == null || commonNoise
        ? OptionalDouble.empty()
        : OptionalDouble.of(unit * quadratic.level());
  }

  /** Returns the count of whole gradients that the fit is worth. */
  public double effectiveSize() {
    return Math.max(1, nearCalls / (2 * dimension + 1));
  }

  /** Returns the product with a cautious inverse Hessian. */
  public double[] inverseHessianTimes(double[] v) {
    double[] local = frame.gradientToLocal(Vectors.times(1 / unit, v));
    return frame.toOffset(bowl == null ? local : bowl.inverseTimes(local));
  }

  /**
   * Returns the step to the minimum within so many radii and the bounds; zero if there is no fit.
   */
  public Proposal propose(double trustRadius) {
    if (bowl == null || errors == null) {
      return new Proposal(new double[dimension], 0, 0, 0, 0, false);
    }
    if (wayBack.isPresent()) {
      return new Proposal(Vectors.minus(wayBack.get(), center), 0, 0, 0, 0, false);
    }
    StepLimits limits = StepLimits.of(center, frame, region.box(), run.box());
    double[] u = bowl.step(trustRadius, errors.misfit(), limits.rows(), limits.limits());
    double change = quadratic.change(u);
    Optional<Observation> lowest = plainlyLower(Math.min(2 * change, 0), errors.noise());
    if (lowest.isPresent()) {
      u = frame.toLocal(Vectors.minus(lowest.get().x, center));
      change = lowest.get().mean - latest.get(0).mean;
    }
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
        unit * change,
        unit * quadratic.typicalCurvature() * length * length / 2,
        // Common seeds cancel less of the noise over a longer step.
        unit * errors.noise() * (commonNoise ? Math.max(1, length) : 1),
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
      double curvature = unit * Math.abs(Vectors.dot(u, Matrices.times(quadratic.hessian(), u)));
      curvatures[j] = Double.isFinite(curvature) ? curvature : 0;
    }
    return curvatures;
  }

  /** Tells whether any probe of the latest batch failed. */
  public boolean hasMetFailure() {
    return failedShare > 0;
  }

  /** Tells whether any two calls on the same seeds have differed. */
  public boolean hasSeenChange() {
    return errors != null;
  }

  /**
   * Takes in the latest probes, and tells whether more of them can do better: they either show a
   * change, or will widen.
   */
  public boolean canImprove() {
    if (awaitsFit) {
      fit();
    }
    double[] most = region.mostReachOnAPlateau();
    double[] reach = frame.reach();
    return level
        ? errors == null && IntStream.range(0, dimension).anyMatch(j -> 2 * reach[j] < most[j])
        : bowl != null && run.oracle().hasSeenNoise();
  }

  /** Where a quadratic fits badly, a probe may have found more than the fit can promise. */
  private Optional<Observation> plainlyLower(double promised, double noise) {
    if (atCenter().isEmpty()) {
      return Optional.empty();
    }
    Observation here = latest.get(0);
    double base = commonNoise ? here.mean : Math.min(here.mean, quadratic.level());
    double limit = base + Math.min(promised, -PLAIN * noise * Math.sqrt(2.0 / here.seeds));
    return latest.stream()
        .filter(each -> each.group == here.group && each.mean < limit)
        .min(Comparator.comparingDouble(each -> each.mean));
  }

  private Optional<Observation> atCenter() {
    return latest.stream().findFirst().filter(first -> Arrays.equals(first.x, center));
  }

  private void fitTo(Window window) {
    boolean first = errors == null;
    ErrorModel current = errors;
    if (current == null) {
      FirstGuess guess =
          FirstGuess.of(window, dimension, quadratic.level(), firstNoise, commonNoise);
      quadratic = guess.quadratic();
      current = guess.errors();
    }
    Terms terms =
        new Terms(
            dimension,
            centers.stream().map(past -> frame.toLocal(Vectors.minus(past, center))).toList(),
            run.random());
    NoiseKind noise =
        commonNoise
            ? NoiseKind.COMMON
            : rareEvents.areSeen() ? NoiseKind.RARE_EVENTS : NoiseKind.INDEPENDENT;
    Quadratic forecast = quadratic;
    for (int pass = 0; pass < (first ? FIRST_PASSES : 1); pass++) {
      Regression regression =
          new Regression(window, terms, forecast, current, effectiveCalls, noise, !first);
      forecast = regression.quadratic();
      current = ErrorEstimation.of(regression, current, noise);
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

  private void reshape() {
    DMatrixRMaj stretch = CommonOps_DDRM.identity(dimension);
    if (bowl == null || fit == null || errors == null) {
      CommonOps_DDRM.scale(level ? SEARCHING : 1 / SEARCHING, stretch);
    } else {
      double factor = Width.factor(fit, errors, region.extent(frame), commonNoise);
      factor = wayBack.isPresent() ? Math.min(factor, 1 / SEARCHING) : factor;
      // The misfit of a variable that the simulator rounds does not shrink with the others' widths.
      factor = region.holdsWide(frame) ? Math.max(1, factor) : factor;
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
