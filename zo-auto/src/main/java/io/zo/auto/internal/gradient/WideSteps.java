package io.zo.auto.internal.gradient;

import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.auto.internal.diagnosis.AxisSurvey;
import io.zo.auto.internal.diagnosis.Diagnosis;
import io.zo.auto.internal.diagnosis.Nonsmoothness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Central steps for rough paths, revised from what the differences themselves show.
 *
 * <p>A central difference of step h is biased by about F‴h²/6. Each step moves toward the width at
 * which that bias is a fraction of the sampling error that the whole budget will leave. The same
 * probes give each axis's curvature for nothing.
 */
final class WideSteps implements Steps {
  /**
   * The bias allowed, in final standard errors. Results are flat from 0.6 to 1.2, and worse at 0.3.
   */
  private static final double TOLERATED_BIAS = 0.6;

  /** The first step on coarse paths, in typical sizes. A guess. */
  private static final double FIRST_SHARE = 0.2;

  /** The widest step off a plateau, in typical sizes. A guess. */
  private static final double WIDEST_SHARE = 0.8;

  /**
   * Errors below this share of the value come from printing it, not from counting events. A guess.
   */
  private static final double FINE_AS_ROUNDING = 1e-4;

  /**
   * Where every difference is zero, steps grow up to this many sizes in search of a slope. A guess.
   */
  private static final double WIDEST_ON_A_PLATEAU = 100;

  /** A new stencil costs the pool some effective sample size, so smaller changes wait. A guess. */
  private static final double WORTH_CHANGING = 1.3;

  /** The least step, in typical sizes: about the root of a double's precision. */
  private static final double NARROWEST = 1e-8;

  /** A step whose differences are all zero grows by this factor. A guess. */
  private static final double WIDENING = 3;

  /** A quantized axis never returns below this many times a step that saw nothing. A guess. */
  private static final double FLOOR_GROWTH = 2;

  /** Balancing changes a step by at most this factor in one iteration. A guess. */
  private static final double MOST_CHANGE = 2;

  /** Old seeds count by this power of their step's agreement with the new one. A guess. */
  private static final double FADING_POWER = 2;

  /** Seeds count by half once x has moved the root of this many steps. A guess. */
  private static final double HALF_WEIGHT_SQUARED_STEPS = 2;

  /** The standard errors by which a measured curvature is doubted. A guess. */
  private static final double CURVATURE_MARGIN = 0.5;

  /** A curvature is taken to be at least its standard error over this. A guess. */
  private static final double LEAST_CURVATURE_DIVISOR = 5;

  /** The standard errors beyond which chance is ruled out: the customary 95% level. */
  private static final double SIGNIFICANT = 2;

  private final RunContext run;
  private final AxisSurvey survey;
  private final ProbeRoom probeRoom;
  private final double[] steps;

  /** For each axis, the variance of a second difference that meets the errors known to exist. */
  private final double[] unseen;

  private final boolean jumpy;
  private final boolean nonsmooth;

  /** The axes that get a one-sided difference for one iteration, to lead off a peak. */
  private final boolean[] leaning;

  private final List<Tally> unread = new ArrayList<>();

  /** The least step along each variable that the simulator rounds; any less would see nothing. */
  private final double[] floors;

  private boolean onPlateau;
  private AxisRecord[] records;
  private double[] recordedAt;
  private AxisStencil.Design design;

  WideSteps(Diagnosis diagnosis, double[] x, double[] sizes, double[] quantizationWidths) {
    Nonsmoothness found = diagnosis.nonsmoothness();
    survey = diagnosis.survey();
    run = survey.path().run();
    probeRoom = new ProbeRoom(survey.path());
    nonsmooth = found != null;
    double[] errors = survey.errors();
    double[] stiffness = survey.stiffness();
    double magnitude = found == null ? 0 : found.magnitude();
    steps = new double[x.length];
    // One path's steps say little of the next one's, unless they are as fine as rounding.
    boolean coarse = nonsmooth || (survey.isQuantized() && diagnosis.seedsDiffer() && !isFine());
    for (int j = 0; j < x.length; j++) {
      double forErrors = nonsmooth ? 0 : Steps.central(errors[j], stiffness[j], sizes[j]);
      steps[j] =
          Math.max(Math.max(forErrors, quantizationWidths[j]), coarse ? FIRST_SHARE * sizes[j] : 0);
    }
    // The weights 1, −2, 1 multiply the variance of independent errors by 6.
    unseen =
        Arrays.stream(errors).map(error -> 6 * error * error + magnitude * magnitude).toArray();
    jumpy = found == null ? survey.isQuantized() : found.isJump();
    floors = survey.noise().quantized() ? new double[x.length] : quantizationWidths.clone();
    leaning = new boolean[x.length];
    records = new AxisRecord[x.length];
    Arrays.setAll(records, j -> new AxisRecord());
    recordedAt = x.clone();
    design = newDesign();
  }

  @Override
  public void revise(double[] x, double[] sizes, Diagnosis diagnosis) {
    records = latestRecords();
    recordedAt = unread.isEmpty() ? recordedAt : unread.get(unread.size() - 1).point();
    unread.forEach(tally -> probeRoom.noteOrdinary(tally.value()));
    unread.clear();
    onPlateau = Arrays.stream(records).allMatch(AxisRecord::isFlat);
    double[] wanted = new double[x.length];
    boolean changes = false;
    for (int j = 0; j < x.length; j++) {
      if (records[j].isFlat()
          && survey.axis(j).quantizationError() > 0
          && !survey.noise().quantized()) {
        floors[j] = Math.max(floors[j], Math.min(FLOOR_GROWTH * steps[j], WIDEST_SHARE * sizes[j]));
      }
      wanted[j] =
          records[j].isFlat()
              ? widened(j, (onPlateau ? WIDEST_ON_A_PLATEAU : WIDEST_SHARE) * sizes[j])
              : Math.max(floors[j], balanced(j, sizes[j], seedsInBudget(diagnosis)));
      boolean lean = !leaning[j] && isOnPeak(j);
      changes |= lean != leaning[j] || agreement(wanted[j], steps[j]) < 1 / WORTH_CHANGING;
      leaning[j] = lean;
    }
    if (changes) {
      Arrays.setAll(
          records,
          j ->
              records[j].faded(
                  leaning[j] ? 0 : Math.pow(agreement(wanted[j], steps[j]), FADING_POWER)));
      System.arraycopy(wanted, 0, steps, 0, steps.length);
    }
    boolean roomChanged = probeRoom.check(x, steps);
    if (changes || roomChanged) {
      design = newDesign();
    }
  }

  @Override
  public Stencil stencil(double[] x) {
    return new AxisStencil(design, x);
  }

  /** A step that had to outgrow its size to leave a plateau must not be cut back to it. */
  @Override
  public double[] quantizationFound(double[] sizes) {
    double[] widths = new double[steps.length];
    if (onPlateau) {
      AxisRecord[] latest = latestRecords();
      Arrays.setAll(
          widths,
          j -> !latest[j].isFlat() && steps[j] > WIDEST_SHARE * sizes[j] ? steps[j] / 2 : 0);
    }
    return widths;
  }

  /**
   * Steps for kinks and jumps revise themselves, but the errors of a smooth path change with its
   * scale.
   */
  @Override
  public boolean isOutdated(double[] sizes) {
    return !nonsmooth && isFine() && survey.isOutgrown(sizes);
  }

  private boolean isFine() {
    return survey.largestError() <= FINE_AS_ROUNDING * Math.abs(survey.path().value());
  }

  @Override
  public boolean hasSeenChange() {
    return Arrays.stream(latestRecords())
        .anyMatch(record -> record.seeds() > 0 && !record.isFlat());
  }

  @Override
  public boolean willWiden(double[] sizes) {
    return Arrays.stream(latestRecords()).allMatch(AxisRecord::isFlat)
        && IntStream.range(0, steps.length)
            .anyMatch(j -> widened(j, WIDEST_ON_A_PLATEAU * sizes[j]) > WORTH_CHANGING * steps[j]);
  }

  @Override
  public Terrain terrain(double[] sizes, Diagnosis diagnosis) {
    AxisRecord[] latest = latestRecords();
    double[] curvatures = new double[steps.length];
    double[] confidence = new double[steps.length];
    double[] resolution = new double[steps.length];
    for (int j = 0; j < steps.length; j++) {
      double seen = latest[j].mean().curvature();
      double scatter = curvatureScatter(j, latest[j]);
      double cautious =
          Math.hypot(
              Math.max(0, seen),
              scatter / Math.sqrt(Math.max(1, latest[j].seeds())) * CURVATURE_MARGIN);
      if (latest[j].seeds() > 0 && cautious > 0 && Double.isFinite(cautious)) {
        curvatures[j] = cautious;
        confidence[j] = Math.max(0, seen) / cautious;
      }
      // Where each path shows the curvature well, so does a short step.
      resolution[j] = scatter < Math.abs(seen) ? steps[j] * scatter / Math.abs(seen) : steps[j];
    }
    return diagnosis.seedsDiffer()
        ? Terrain.rough(sizes, curvatures, confidence, resolution)
        : Terrain.smooth(sizes, curvatures);
  }

  @Override
  public String describe() {
    return "central differences with " + Steps.inWords(steps);
  }

  private AxisStencil.Design newDesign() {
    double[] signed = steps.clone();
    boolean[] central = new boolean[steps.length];
    for (int j = 0; j < steps.length; j++) {
      central[j] = !leaning[j];
      signed[j] *= leaning[j] && run.random().nextBoolean() ? -1 : 1;
    }
    return new AxisStencil.Design(signed, central, true, probeRoom.room(), unread::add);
  }

  /**
   * Pools the records with the newest tallies. Seeds count for less the further they were left
   * behind.
   */
  private AxisRecord[] latestRecords() {
    AxisRecord[] latest = records.clone();
    double[] previous = recordedAt;
    for (Tally tally : unread) {
      double stepsMoved = 0;
      for (int j = 0; j < steps.length; j++) {
        stepsMoved = Math.max(stepsMoved, Math.abs(tally.point()[j] - previous[j]) / steps[j]);
      }
      for (int j = 0; j < steps.length; j++) {
        latest[j] =
            latest[j].then(
                tally.axis(j), 1 / (1 + stepsMoved * stepsMoved / HALF_WEIGHT_SQUARED_STEPS));
      }
      previous = tally.point();
    }
    return latest;
  }

  private double widened(int j, double limit) {
    return Math.max(
        steps[j], Math.min(WIDENING * steps[j], Math.min(limit, run.box().width(j) / 2)));
  }

  /**
   * Returns the step at which bias and final sampling error balance, within {@link #MOST_CHANGE} of
   * now.
   */
  private double balanced(int j, double size, double seedsInBudget) {
    AxisRecord record = records[j];
    double step = steps[j];
    double scatter = curvatureScatter(j, record);
    // Only the part of the slope's variance that comes from roughness falls with a wider step.
    double deviation =
        Math.min(
            Math.sqrt(record.slopeVariance() + unseenVariance(j, record) / (4 * step * step)),
            scatter * step);
    // Curvature that cannot yet be told from noise must not hold the step back.
    double error = scatter / Math.sqrt(record.seeds());
    double curvature =
        Math.max(
            Math.abs(record.mean().curvature()) - error * CURVATURE_MARGIN,
            error / LEAST_CURVATURE_DIVISOR);
    double bias = curvature / featureLength(record, step, size) * step * step / 6;
    double factor = Math.cbrt(TOLERATED_BIAS * deviation / Math.sqrt(seedsInBudget) / bias);
    if (record.seeds() < 1 || Double.isNaN(factor)) {
      return step;
    }
    double wanted = Math.min(Math.min(MOST_CHANGE, factor) * step, WIDEST_SHARE * size);
    return Math.max(wanted, Math.max(step / MOST_CHANGE, NARROWEST * size));
  }

  /**
   * Returns the distance over which the curvature changes. Jumps tell it: if they fall r times as
   * often on one side as on the other, slope and curvature correlate by (r − 1) / (r + 1), and
   * their density changes by a factor e within h / ln r.
   */
  private double featureLength(AxisRecord record, double step, double size) {
    double correlation =
        Math.abs(record.correlation()) - SIGNIFICANT / Math.sqrt(record.freedom() + 1);
    return jumpy && correlation > 0
        ? Math.min(size, step / Math.log((1 + correlation) / (1 - correlation)))
        : size;
  }

  private double seedsInBudget(Diagnosis diagnosis) {
    Oracle oracle = run.oracle();
    return diagnosis.seedsDiffer()
        ? Math.max(1, (oracle.spent() + oracle.remaining()) / (2.0 * steps.length + 1))
        : 1;
  }

  /**
   * At a peak or a point of symmetry a central difference is zero; a one-sided one leads off it.
   */
  private boolean isOnPeak(int j) {
    AxisRecord record = records[j];
    double error = Math.sqrt(record.curvatureVariance() / record.seeds());
    return record.mean().curvature() < -SIGNIFICANT * error && record.mean().peaksWithin(steps[j]);
  }

  /**
   * Returns the standard deviation of one seed's curvature, allowing for kinks and jumps not yet
   * met.
   */
  private double curvatureScatter(int j, AxisRecord record) {
    return Math.hypot(
        Math.sqrt(record.curvatureVariance()),
        Math.sqrt(unseenVariance(j, record)) / steps[j] / steps[j]);
  }

  /**
   * Returns what a second difference's variance would gain if the next seed met a kink or a jump.
   */
  private double unseenVariance(int j, AxisRecord record) {
    return unseen[j] / (record.freedom() + 1);
  }

  private static double agreement(double a, double b) {
    return Math.min(a, b) / Math.max(a, b);
  }
}
