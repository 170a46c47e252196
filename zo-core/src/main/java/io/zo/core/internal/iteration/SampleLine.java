package io.zo.core.internal.iteration;

import io.zo.api.Box;
import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.Line;
import io.zo.api.Offsets;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.api.internal.Figures;
import io.zo.core.internal.evaluation.MeteredOracle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The working set's mean along the projected path x(α) = clamp(x + αp).
 *
 * <p>Where the gradient rests on more than the working set C, the line is tilted by (g − g_C)ᵀ(x(α)
 * − x), so that it has C's shape but the better-known slope.
 */
final class SampleLine implements Line {
  /** A trial that loses a larger share of its seeds is taken to fail because of where it is. */
  private static final double TOLERATED_LOSS = 0.1;

  /** A search accepts one of its last few trials; hundreds of large ones would fill the heap. */
  static final int REMEMBERED_TRIALS = 8;

  private final MeteredOracle oracle;
  private final double[] x;
  private final double[] direction;
  private final double[] gradient;
  private final double[] tilt;
  private final int[] seeds;
  private final double[] baseValues;
  private final double relativeError;
  private final Terrain terrain;
  private final GradientSample workingSet;
  private final int trialsPerBatch;
  private final Map<Double, double[]> trials = new LinkedHashMap<>();

  SampleLine(
      MeteredOracle oracle,
      double[] x,
      double[] direction,
      GradientEstimate estimate,
      FreeSet free,
      Terrain terrain,
      int trialsPerBatch) {
    this.trialsPerBatch = trialsPerBatch;
    this.terrain = terrain;
    this.workingSet = estimate.workingSet();
    this.oracle = oracle;
    this.x = x;
    this.direction = direction;
    this.gradient = estimate.mean();
    this.tilt = Vectors.minus(gradient, estimate.workingSet().mean());
    this.seeds = estimate.workingSet().seeds();
    this.baseValues = estimate.workingSet().values();
    this.relativeError = free.restrict(estimate).relativeVariance() / estimate.sampleSize();
  }

  @Override
  public double change(double step) {
    double[] values = trials.get(step);
    if (values == null) {
      oracle.require(seeds.length, () -> "a trial step on " + Figures.count(seeds.length, "seed"));
      values = oracle.values(point(step), seeds);
      remember(step, values);
    }
    double sum = 0;
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        sum += values[i] - baseValues[i];
        count++;
      }
    }
    double change = sum / count + agreement(step, values) * Vectors.dot(tilt, displacement(step));
    boolean failed = count < (1 - TOLERATED_LOSS) * values.length || !Double.isFinite(change);
    return failed ? Double.POSITIVE_INFINITY : change;
  }

  @Override
  public int trialsPerBatch() {
    return trialsPerBatch;
  }

  @Override
  public double[] tryTogether(double... steps) {
    double[] fresh =
        Arrays.stream(steps)
            .distinct()
            .filter(step -> !wasTried(step) && Vectors.isFinite(Vectors.plus(x, step, direction)))
            .limit(Math.min(trialsPerBatch, oracle.remaining() / seeds.length))
            .toArray();
    if (fresh.length < 2) {
      return new double[0];
    }
    double[][] moves = new double[fresh.length][];
    Arrays.setAll(moves, k -> Vectors.times(fresh[k], direction));
    double[][] bySeed = oracle.values(x, Offsets.of(moves), seeds);
    for (int k = 0; k < fresh.length; k++) {
      int trial = k;
      remember(fresh[k], Arrays.stream(bySeed).mapToDouble(row -> row[trial]).toArray());
    }
    return fresh;
  }

  @Override
  public double predictedChange(double step) {
    // A path bent by bounds may climb; no line search should then be content with an increase.
    return Math.min(0, Vectors.dot(gradient, displacement(step)));
  }

  @Override
  public boolean moves(double step) {
    return Vectors.norm(displacement(step)) > 0;
  }

  @Override
  public double relativeGradientError() {
    return relativeError;
  }

  @Override
  public double standardError(double step) {
    double[] values = trials.get(step);
    if (values == null) {
      return 0;
    }
    double[] changes =
        Arrays.stream(Vectors.minus(values, baseValues)).filter(Double::isFinite).toArray();
    int count = changes.length;
    double mean = Arrays.stream(changes).average().orElse(0);
    return count < 2
        ? 0
        : Vectors.norm(Vectors.minus(changes, Vectors.filled(count, mean)))
            / Math.sqrt(count * (count - 1.0));
  }

  @Override
  public double longStep() {
    return stepToCover(terrain.lengths());
  }

  @Override
  public double shortestResolvedStep() {
    return terrain.isRough() ? stepToCover(terrain.resolution()) : 0;
  }

  /** Returns the step with the change in gradient that H expects: since p = −Hg, it is −αg. */
  CurvaturePair predictedPair(double step) {
    double[] s = displacement(step);
    double[] y = new double[s.length];
    Arrays.setAll(
        y, j -> direction[j] == 0 ? 0 : -gradient[j] * (s[j] == 0 ? step : s[j] / direction[j]));
    return CurvaturePair.of(s, y);
  }

  /** Returns the least step that moves some variable by its distance, if the bounds allow one. */
  private double stepToCover(double[] distances) {
    Box box = oracle.space().box();
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < x.length; j++) {
      double room = direction[j] > 0 ? box.upper(j) - x[j] : x[j] - box.lower(j);
      if (direction[j] != 0 && room >= distances[j]) {
        least = Math.min(least, distances[j] / Math.abs(direction[j]));
      }
    }
    return least;
  }

  /**
   * Returns how much of the tilt applies. A rough path soon forgets its own slope, so this is the
   * regression of the seeds' changes on what their gradients predicted: a control variate's best
   * weight.
   */
  private double agreement(double step, double[] values) {
    if (!terrain.isRough()) {
      return 1;
    }
    double[] s = displacement(step);
    double meanPredicted = Vectors.dot(workingSet.mean(), s);
    double products = 0;
    double squares = 0;
    for (int i = 0; i < workingSet.kept(); i++) {
      double predicted = Vectors.dot(workingSet.gradient(i), s) - meanPredicted;
      if (!Double.isNaN(values[i])) {
        products += predicted * (values[i] - baseValues[i] - meanPredicted);
        squares += predicted * predicted;
      }
    }
    return squares > 0 ? Math.max(0, Math.min(1, products / squares)) : 0;
  }

  double[] direction() {
    return direction;
  }

  double[] lengths() {
    return terrain.lengths();
  }

  double[] point(double step) {
    return oracle.space().box().clamp(Vectors.plus(x, step, direction));
  }

  /** Returns the seeds' values at this step, if they are known. */
  double @Nullable [] valuesAt(double step) {
    return step == 0 ? baseValues : trials.get(step);
  }

  /** Tells whether the objective's values at this step are known. */
  boolean wasTried(double step) {
    return valuesAt(step) != null;
  }

  /**
   * Returns the measured change where a trial measured it, else the predicted one. Costs nothing.
   */
  double knownChange(double step) {
    return trials.containsKey(step) ? change(step) : predictedChange(step);
  }

  /** Returns the working set's mean at this step, measured or else predicted. Costs nothing. */
  double meanAt(double step) {
    double[] values = valuesAt(step);
    return values == null
        ? Arrays.stream(baseValues).average().orElseThrow() + predictedChange(step)
        : Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  private double[] displacement(double step) {
    return Vectors.minus(point(step), x);
  }

  private void remember(double step, double[] values) {
    if (trials.size() == REMEMBERED_TRIALS) {
      trials.remove(trials.keySet().iterator().next());
    }
    trials.put(step, values);
  }
}
