package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.NormalEquations;
import io.zo.numerics.internal.algebra.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** One weighted fit of a quadratic to a window, and how firmly the window determines it. */
final class Regression {
  /**
   * Misfit is shared by neighbours, so it counts this many times more for each row per term. Tuned.
   */
  private static final double SHARED_MISFIT = 1.5;

  /**
   * Single calls get Student's weights with this many degrees of freedom. They rise as the square
   * of the seeds in a row, so the fit tends to the mean.
   */
  private static final double FREEDOM = 5;

  /** A new row is judged by the old fit, which is taken to err by this many deviations. Tuned. */
  private static final double FORECAST_ERROR = 10;

  /** The share to which a high value's own size, and not its forecast, sets its noise. Tuned. */
  private static final double OWN_SIZE = 0.15;

  /** How far from round the bowl is presumed to be, over its curvature. Tuned. */
  private static final double ANISOTROPY = 1;

  /** The least curvature that the prior allows for, over the noise. Tuned. */
  private static final double LEAST_SCALE = 0.3;

  /** The prior on the slope and on the mean curvature is this many times wider. A guess. */
  private static final double VAGUE = 10;

  /** The first frame only guesses the scales, so its diagonal may vary this much more. A guess. */
  private static final double UNSHAPED = 30;

  /** The share of its shape that a Hessian with too few terms gives up in each fit. Tuned. */
  private static final double FORGETTING = 0.01;

  private final List<Window.Row> rows;
  private final Terms terms;
  private final int dimension;
  private final double noise;
  private final double[] weights;
  private final double[][] design;
  private final NormalEquations equations;
  private final double[] residuals;
  private final double[] leverages;
  private final Quadratic quadratic;

  /**
   * Fits.
   *
   * @param forecast the last fit, from which each row's noise is foreseen
   * @param effectiveCalls the last fit's {@link #effectiveCalls}
   * @param shaped whether the frame has been fitted to a Hessian yet
   */
  Regression(
      Window window,
      Terms terms,
      Quadratic forecast,
      ErrorModel errors,
      double effectiveCalls,
      NoiseKind kind,
      boolean shaped) {
    this.rows = window.rows();
    this.terms = terms;
    dimension = forecast.gradient().length;
    noise = errors.noise();
    int count = Terms.count(dimension);
    weights = weigh(forecast, errors, SHARED_MISFIT * Math.max(1, effectiveCalls / count), kind);
    Quadratic known = retained(forecast);
    design = rows.stream().map(row -> terms.at(row.u())).toArray(double[][]::new);
    residuals =
        rows.stream()
            .mapToDouble(row -> row.observation().mean - known.level() - known.change(row.u()))
            .toArray();
    leverages = new double[rows.size()];
    if (kind == NoiseKind.COMMON) {
      removeGroupMeans();
    }
    equations = new NormalEquations(count);
    double[] moments = new double[count];
    equations.addRows(design, weights);
    for (int i = 0; i < design.length; i++) {
      Vectors.addTo(moments, weights[i] * residuals[i], design[i]);
    }
    addPrior(forecast, count, shaped);
    equations.factor();
    double[] coefficients = equations.solve(moments);
    double[] variances = equations.variances(design);
    for (int i = 0; i < design.length; i++) {
      residuals[i] -= Vectors.dot(design[i], coefficients);
      leverages[i] += weights[i] * variances[i];
    }
    Quadratic change = terms.toQuadratic(coefficients);
    quadratic =
        new Quadratic(
            known.level() + change.level(),
            change.gradient(),
            CommonOps_DDRM.add(known.hessian(), change.hessian(), null));
  }

  Quadratic quadratic() {
    return quadratic;
  }

  List<Window.Row> rows() {
    return rows;
  }

  double residual(int row) {
    return residuals[row];
  }

  /** Returns the share of a row's variance that the fit has not absorbed. */
  double freedom(int row) {
    return Math.max(1e-3, 1 - leverages[row]);
  }

  /** Returns the count of calls at the center that would weigh as much as all the rows. */
  double effectiveCalls() {
    return Arrays.stream(weights).sum();
  }

  /** Returns the standard error of a typical component of the gradient. */
  double slopeError() {
    double variance = 0;
    for (int i = 1; i <= dimension; i++) {
      double[] pick = new double[design[0].length];
      pick[i] = 1;
      variance += equations.variance(pick) / dimension;
    }
    return noise * Math.sqrt(variance);
  }

  /** Returns the standard error of the curvature along a unit vector. */
  double curvatureError(double[] direction) {
    double[] pick = terms.at(direction);
    Arrays.fill(pick, 0, terms.firstSquare(), 0);
    return 2 * noise * Math.sqrt(equations.variance(pick));
  }

  /** Returns the part of the mean curvature that its error does not explain. */
  double evidentCurvature() {
    double[] pick = new double[design[0].length];
    Arrays.fill(pick, terms.firstSquare(), terms.firstProduct(), 1.0 / dimension);
    return evident(quadratic.meanCurvature(), noise * Math.sqrt(2 * equations.variance(pick)));
  }

  /** Returns the part of a typical slope that its error does not explain. */
  double evidentSlope() {
    return evident(Vectors.norm(quadratic.gradient()) / Math.sqrt(dimension), slopeError());
  }

  private static double evident(double value, double error) {
    return Math.sqrt(Math.max(0, value * value - error * error));
  }

  /** Weights follow the foreseen noise. They resist a wild value only if it may be a cliff. */
  private double[] weigh(Quadratic forecast, ErrorModel errors, double inflation, NoiseKind kind) {
    double[] weighed = new double[rows.size()];
    for (int i = 0; i < weighed.length; i++) {
      Window.Row row = rows.get(i);
      Observation observation = row.observation();
      double rise = forecast.change(row.u());
      double excess = observation.mean - forecast.level() - rise;
      double variance = errors.relativeVariance(row, rise, inflation);
      double trust = 1;
      if (kind == NoiseKind.INDEPENDENT) {
        double single = 1.0 / observation.seeds / observation.seeds;
        if (excess > 0 && observation.seeds == 1) {
          double own =
              Math.pow(
                  errors.relativeNoise(rise + excess) / errors.relativeNoise(rise), 2 * OWN_SIZE);
          variance += (own - 1) * errors.noiseVariance(row, rise);
        }
        double surprise =
            Double.isNaN(observation.surprise)
                ? Math.pow(excess / noise / FORECAST_ERROR, 2) / variance
                : observation.surprise;
        trust = (FREEDOM + single) / (FREEDOM + single * surprise);
      }
      weighed[i] = trust / variance;
    }
    return weighed;
  }

  /** Returns what the fit corrects: a round bowl, or the last Hessian if terms are too few. */
  private Quadratic retained(Quadratic forecast) {
    double kept = Terms.areComplete(dimension) ? 0 : 1 - FORGETTING;
    DMatrixRMaj hessian = CommonOps_DDRM.identity(dimension);
    CommonOps_DDRM.add(
        (1 - kept) * forecast.meanCurvature(), hessian.copy(), kept, forecast.hessian(), hessian);
    return new Quadratic(forecast.level(), new double[dimension], hessian);
  }

  /** This is the same as an intercept for each group, and cancels what its seeds have in common. */
  private void removeGroupMeans() {
    Map<Long, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < design.length; i++) {
      groups.computeIfAbsent(rows.get(i).observation().group, key -> new ArrayList<>()).add(i);
    }
    for (List<Integer> group : groups.values()) {
      double total = group.stream().mapToDouble(i -> weights[i]).sum();
      double level = group.stream().mapToDouble(i -> weights[i] / total * residuals[i]).sum();
      double[] middle = new double[design[0].length];
      group.forEach(i -> Vectors.addTo(middle, weights[i] / total, design[i]));
      for (int i : group) {
        Vectors.addTo(design[i], -1, middle);
        design[i][0] = 0;
        residuals[i] -= level;
        leverages[i] = weights[i] / total;
      }
    }
  }

  /** The frame has the Hessian's shape, so in it the bowl is presumed to be round, of any depth. */
  private void addPrior(Quadratic forecast, int count, boolean shaped) {
    double scale = Math.max(forecast.typicalCurvature() / noise, LEAST_SCALE);
    double slope = Math.max(VAGUE * scale, 3 * Vectors.norm(forecast.gradient()) / noise);
    double product = dimension / Math.pow(ANISOTROPY * scale, 2);
    // A diagonal entry of a random symmetric matrix has twice the variance of the others.
    double square = product / 2 / (shaped ? 1 : UNSHAPED);
    equations.addPrior(0, 0, 1e-9);
    for (int i = 0; i < dimension; i++) {
      equations.addPrior(1 + i, 1 + i, 1 / (slope * slope));
      equations.addPrior(terms.firstSquare() + i, terms.firstSquare() + i, square);
      for (int j = i; j < dimension; j++) {
        equations.addPrior(
            terms.firstSquare() + i,
            terms.firstSquare() + j,
            -(1 - 1 / (VAGUE * VAGUE)) * square / dimension);
      }
    }
    for (int k = terms.firstProduct(); k < count; k++) {
      equations.addPrior(k, k, product);
    }
  }
}
