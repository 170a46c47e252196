package io.zo.auto.internal.model;

import io.zo.numerics.internal.algebra.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the {@link ErrorModel} under which a fit's residuals, and the scatter between seeds, are
 * most likely. Without common seeds the errors are taken to be Laplace's, which a wild value sways
 * less; with them, rare jumps are the noise itself, and count as squares.
 */
final class ErrorEstimation {
  /** Rows count for less beyond this many radii, where misfit no longer follows its law. Tuned. */
  private static final double LOCAL = 4;

  /** A row's scatter counts for at most this many residuals, as it is far from normal. A guess. */
  private static final int MOST_FREEDOM = 3;

  /** The price, in log-likelihood, of a squared change in the misfit's log-variance. Tuned. */
  private static final double INERTIA = 0.1;

  /** The price of noise that grows, for each factor e over one radius. Tuned. */
  private static final double PARSIMONY = 0.3;

  /** Noise grows by at most this many times the rise in value. Tuned. */
  private static final double STEEPEST_GROWTH = 3;

  /**
   * Misfit above this share of the evident signal needs evidence. Otherwise noise passes for
   * misfit, and narrows probes that already show nothing. Tuned.
   */
  private static final double USUAL_MISFIT = 0.05;

  /** So does misfit above this share of the variance of the rows' mean. A guess. */
  private static final double UNSEEN_MISFIT = 0.1;

  /** A jump that the rows may have missed, over the variation in one radius. Tuned. */
  private static final double UNSEEN_JUMP = 0.5;

  /** The least growth over one radius and the least misfit that the search starts from. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The standard deviation of a normal variable over its mean absolute value. */
  private static final double ABSOLUTE_TO_STANDARD = Math.sqrt(Math.PI / 2);

  /**
   * Noise is at most this many times what most rows, or repeated calls, show. A cliff that a few
   * probes fall off is misfit; taken for noise, it would widen them further. Tuned.
   */
  private static final double OVER_TYPICAL = 4;

  private final Regression fit;
  private final ErrorModel last;
  private final boolean commonNoise;
  private final List<Window.Row> rows;
  private final double[] rises;
  private final double[] sizes;
  private final double[] counts;
  private final double[] scatterCounts;
  private final double total;
  private final double variation;
  private final double mostNoise;
  private final double lastMisfit;
  private final double usualMisfit;

  /** A candidate, as logarithms of the growth and of the squared misfit over the squared noise. */
  private record Candidate(double growth, double misfit, double noise, double cost) {}

  private ErrorEstimation(Regression fit, ErrorModel last, NoiseKind kind) {
    this.fit = fit;
    this.last = last;
    commonNoise = kind == NoiseKind.COMMON;
    rows = fit.rows();
    rises = new double[rows.size()];
    sizes = new double[rises.length];
    counts = new double[rises.length];
    scatterCounts = new double[rises.length];
    for (int i = 0; i < rises.length; i++) {
      Window.Row row = rows.get(i);
      double distance = row.squaredRadius() / (LOCAL * LOCAL);
      double nearness = 1 / (1 + distance * distance);
      rises[i] = fit.quadratic().change(row.u());
      sizes[i] = Math.abs(fit.residual(i)) / Math.sqrt(fit.freedom(i));
      if (commonNoise && row.observation().seeds > 1) {
        // What a row's own seeds explain, as with one rare event among them, is no misfit.
        double usual = last.noise() * last.noise() * last.noiseVariance(row, rises[i]);
        double unexplained =
            sizes[i] * sizes[i] - row.observation().pureError / row.observation().seeds;
        sizes[i] = Math.sqrt(Math.max(0, usual + unexplained));
      }
      counts[i] = nearness * fit.freedom(i);
      scatterCounts[i] = nearness * Math.min(row.observation().seeds - 1, MOST_FREEDOM);
    }
    total = Arrays.stream(counts).sum() + Arrays.stream(scatterCounts).sum();
    variation = fit.quadratic().variation() + last.noise() / 100;
    mostNoise =
        kind == NoiseKind.INDEPENDENT ? OVER_TYPICAL * typicalNoise() : Double.POSITIVE_INFINITY;
    lastMisfit = 2 * Math.log(Math.max(last.misfit() / last.noise(), NEGLIGIBLE / 30));
    double signal =
        USUAL_MISFIT * Math.hypot(fit.evidentCurvature(), fit.evidentSlope()) / last.noise();
    usualMisfit = Math.log(signal * signal + UNSEEN_MISFIT / (1 + total));
  }

  /** Returns the errors, and leaves in each observation how surprising it is under them. */
  static ErrorModel of(Regression fit, ErrorModel last, NoiseKind kind) {
    return new ErrorEstimation(fit, last, kind).estimate();
  }

  private ErrorModel estimate() {
    Candidate best =
        compassSearch(
            candidate(Math.log(Math.max(last.growth(), NEGLIGIBLE / variation)), lastMisfit));
    double unseen = commonNoise ? UNSEEN_JUMP * variation / Math.sqrt(total + 1) : 0;
    double noise = Math.max(best.noise(), unseen + Rounding.at(fit.quadratic().level()));
    ErrorModel errors =
        new ErrorModel(noise, Math.exp(best.growth()), best.noise() * Math.exp(best.misfit() / 2));
    for (int i = 0; i < rises.length; i++) {
      double size = sizes[i] / noise;
      rows.get(i).observation().surprise =
          size * size / errors.relativeVariance(rows.get(i), rises[i], 1);
    }
    return errors;
  }

  private double typicalNoise() {
    double[] standardized =
        IntStream.range(0, rises.length)
            .filter(i -> rows.get(i).squaredRadius() < LOCAL)
            .mapToDouble(i -> sizes[i] / Math.sqrt(last.noiseVariance(rows.get(i), rises[i])))
            .sorted()
            .toArray();
    double repeated =
        IntStream.range(0, rises.length)
            .filter(i -> rows.get(i).observation().seeds > 1 && rows.get(i).squaredRadius() < LOCAL)
            .mapToDouble(
                i ->
                    rows.get(i).observation().pureError / Math.pow(last.relativeNoise(rises[i]), 2))
            .average()
            .orElse(0);
    double typical =
        Math.max(
            standardized.length == 0 ? 0 : standardized[standardized.length / 2],
            Math.sqrt(repeated));
    return typical > 0 ? typical : last.noise();
  }

  /** The errors change little between fits, so a few coarse steps keep up with them. */
  private Candidate compassSearch(Candidate first) {
    Candidate best = first;
    for (double step : new double[] {2, 2, 2, 0.7}) {
      Candidate before = best;
      best = better(best, step, 0);
      best = better(best, 0, step);
      if (best.equals(before) && step > 1) {
        return better(better(best, 0.7, 0), 0, 0.7);
      }
    }
    return best;
  }

  private Candidate better(Candidate from, double growth, double misfit) {
    for (int side : new int[] {1, -1}) {
      Candidate next = candidate(from.growth() + side * growth, from.misfit() + side * misfit);
      if (next.cost() < from.cost() - 0.01) {
        return next;
      }
    }
    return from;
  }

  /** Takes the likeliest noise, with the last one as one more observation. */
  private Candidate candidate(double logGrowth, double logMisfit) {
    ErrorModel shape = new ErrorModel(1, Math.exp(logGrowth), Math.exp(logMisfit / 2));
    double sum = commonNoise ? last.noise() * last.noise() : last.noise();
    double cost = 0;
    for (int i = 0; i < rises.length; i++) {
      Window.Row row = rows.get(i);
      double variance = shape.relativeVariance(row, rises[i], 1);
      sum += counts[i] * loss(sizes[i] * sizes[i] / variance);
      cost += counts[i] * Math.log(variance) / 2;
      if (scatterCounts[i] > 0) {
        double relative = shape.relativeNoise(rises[i]);
        sum +=
            scatterCounts[i]
                * loss(row.observation().pureError / (relative * relative * row.exposure()));
        cost += scatterCounts[i] * Math.log(relative);
      }
    }
    double noise =
        commonNoise ? Math.sqrt(sum / (total + 1)) : Math.min(mostNoise, sum / (total + 1));
    cost += commonNoise ? 0 : sum / noise;
    cost +=
        (total + 1) * Math.log(noise)
            + INERTIA * (logMisfit - lastMisfit) * (logMisfit - lastMisfit)
            + Math.max(0, logMisfit - usualMisfit)
            + PARSIMONY * Math.log1p(shape.growth() * variation)
            + total * Math.max(0, Math.log(shape.growth() * noise / STEEPEST_GROWTH));
    return new Candidate(logGrowth, logMisfit, noise, cost);
  }

  private double loss(double square) {
    return commonNoise ? square : ABSOLUTE_TO_STANDARD * Math.sqrt(square);
  }
}
