package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.statistics.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The models that the calls in a vicinity support: the best fit, and draws about it that scatter as
 * its error does. A model has coefficients for F, and then for each limit that may bind.
 *
 * @param degreesOfFreedom of the error: about the count of seeds that it is known from
 * @param lackOfFit of the model of F: about 1 if noise explains its residuals, and NaN if unknown
 */
record Ensemble(
    Vicinity vicinity,
    Polynomial polynomial,
    List<double[]> best,
    List<List<double[]>> draws,
    double degreesOfFreedom,
    double lackOfFit) {
  /** What a 95% interval leaves in each tail. */
  static final double TAIL = 0.025;

  /** With this many, the end of an interval is good to a twentieth of its half-width. */
  private static final int DRAWS = 800;

  /** A fit needs this many calls for each of its terms. A guess. */
  private static final int CALLS_PER_TERM = 2;

  /** Any seed would do: a result must be the same each time that it is worked out. */
  private static final long SEED = 1;

  /** The median of the draws' changes in F, and their 95% interval. */
  record Change(double median, double low, double high) {}

  static Ensemble of(Vicinity vicinity, List<OutputLimit> limits) {
    Polynomial polynomial = new Polynomial(vicinity.moving().length);
    List<Contrasts> bundles =
        vicinity.bundles().stream().map(bundle -> new Contrasts(bundle, vicinity::scaled)).toList();
    if (bundles.stream().mapToInt(Contrasts::size).sum() < CALLS_PER_TERM * polynomial.size()) {
      throw Unsupported.tooFewCalls();
    }
    List<Fit> fits =
        Stream.<ToDoubleFunction<Call>>concat(
                Stream.of(Call::value), limits.stream().map(limit -> limit::residual))
            .map(response -> new Fit(bundles, vicinity, polynomial, response))
            .toList();
    // A response without noise has few degrees of freedom, but no error to widen.
    double freedom =
        fits.stream()
            .mapToDouble(Fit::degreesOfFreedom)
            .filter(Double::isFinite)
            .reduce(2, Math::max);
    double widening =
        TDistribution.of(freedom).inverseCumulativeProbability(TAIL)
            / NormalDistribution.of(0, 1).inverseCumulativeProbability(TAIL);
    SplittableRandom random = new SplittableRandom(SEED);
    List<double[]> best = fits.stream().map(Fit::coefficients).toList();
    List<List<double[]>> draws = new ArrayList<>();
    while (draws.size() < DRAWS) {
      double[] ofGroups = Vectors.times(widening, Matrices.gaussian(Fit.GROUPS, random));
      List<double[]> drawn =
          fits.stream()
              .map(fit -> fit.draw(ofGroups, Matrices.gaussian(polynomial.size(), random)))
              .toList();
      draws.add(drawn);
      // Its mirror image is as likely, and centers the draws.
      draws.add(
          IntStream.range(0, best.size())
              .mapToObj(k -> Vectors.between(drawn.get(k), best.get(k), 2))
              .toList());
    }
    return new Ensemble(vicinity, polynomial, best, draws, freedom, fits.get(0).lackOfFit());
  }

  /** Returns the change from the answer to x. */
  Change changeTo(double[] x) {
    double[] terms = polynomial.terms(vicinity.local(x));
    terms[0] = 0;
    double[] changes = new double[draws.size()];
    for (int i = 0; i < changes.length; i++) {
      changes[i] = Vectors.dot(draws.get(i).get(0), terms);
    }
    return new Change(
        Samples.quantile(changes, 0.5),
        Samples.quantile(changes, TAIL),
        Samples.quantile(changes, 1 - TAIL));
  }
}
