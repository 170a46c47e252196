package io.zo.core.internal.iteration;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.Line;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.core.internal.space.ProjectedPath;
import io.zo.numerics.internal.statistics.PairedDifference;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The working set's mean along a path, as a function of the step length. */
final class SampleLine implements Line {
  /**
   * A trial that loses a larger share of its seeds is taken to fail because of where it is. The
   * share is a guess.
   */
  private static final double TOLERATED_LOSS = 0.1;

  private final ProjectedPath path;
  private final Trials trials;
  private final double[] gradient;
  private final GradientEstimate reduced;
  private final ControlVariate control;
  private final Terrain terrain;

  /**
   * Creates the line.
   *
   * @param reduced the gradient on the coordinates that no bound holds
   */
  SampleLine(
      ProjectedPath path,
      Trials trials,
      GradientEstimate gradient,
      GradientEstimate reduced,
      Terrain terrain) {
    this.path = path;
    this.trials = trials;
    this.gradient = gradient.mean();
    this.reduced = reduced;
    this.control = new ControlVariate(gradient, terrain.isRough());
    this.terrain = terrain;
  }

  @Override
  public double change(double step) {
    double[] before = trials.atOrigin();
    double[] after = trials.evaluate(step);
    double sum = 0;
    int count = 0;
    for (int i = 0; i < after.length; i++) {
      if (!Double.isNaN(after[i])) {
        sum += after[i] - before[i];
        count++;
      }
    }
    double change = sum / count + control.correction(path.displacement(step), before, after);
    boolean failed = count < (1 - TOLERATED_LOSS) * after.length || !Double.isFinite(change);
    return failed ? Double.POSITIVE_INFINITY : change;
  }

  @Override
  public int trialsPerBatch() {
    return trials.perBatch();
  }

  @Override
  public double[] tryTogether(double... steps) {
    return trials.evaluateTogether(steps);
  }

  @Override
  public double predictedChange(double step) {
    // A path bent by bounds may climb; no line search should then be content with an increase.
    return Math.min(0, Vectors.dot(gradient, path.displacement(step)));
  }

  @Override
  public boolean moves(double step) {
    return Vectors.norm(path.displacement(step)) > 0;
  }

  @Override
  public double relativeGradientError() {
    return reduced.relativeVariance() / reduced.sampleSize();
  }

  @Override
  public double standardError(double step) {
    double[] values = trials.known(step);
    return values == null ? 0 : PairedDifference.of(trials.atOrigin(), values).standardError();
  }

  @Override
  public double longStep() {
    return path.stepToCover(terrain.lengths());
  }

  @Override
  public double shortestResolvedStep() {
    return terrain.isRough() ? path.stepToCover(terrain.resolution()) : 0;
  }

  /** Returns the step with the change in gradient that H expects: since p = −Hg, it is −αg. */
  CurvaturePair predictedPair(double step) {
    double[] p = path.direction();
    double[] s = path.displacement(step);
    double[] y = new double[s.length];
    Arrays.setAll(y, j -> p[j] == 0 ? 0 : -gradient[j] * (s[j] == 0 ? step : s[j] / p[j]));
    return CurvaturePair.of(s, y);
  }

  ProjectedPath path() {
    return path;
  }

  int[] seeds() {
    return trials.seeds();
  }

  double sampleSize() {
    return reduced.sampleSize();
  }

  double gradientNorm() {
    return Vectors.norm(reduced.mean());
  }

  double[] typicalSizes() {
    return terrain.lengths();
  }

  /** Returns the seeds' values at this step, if they are known. */
  double @Nullable [] valuesAt(double step) {
    return step == 0 ? trials.atOrigin() : trials.known(step);
  }

  /** Tells whether the objective's values at this step are known. */
  boolean wasTried(double step) {
    return valuesAt(step) != null;
  }

  /** Returns the measured change where a trial measured it, else the predicted one. */
  double knownChange(double step) {
    return trials.known(step) != null ? change(step) : predictedChange(step);
  }

  /** Returns the working set's mean at this step, measured or else predicted. */
  double meanAt(double step) {
    double[] values = valuesAt(step);
    return values == null
        ? Samples.mean(trials.atOrigin()) + predictedChange(step)
        : Samples.mean(Samples.finite(values));
  }
}
