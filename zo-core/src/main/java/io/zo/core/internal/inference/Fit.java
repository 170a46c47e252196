package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.numerics.internal.algebra.NormalEquations;
import io.zo.numerics.internal.algebra.Rows;
import io.zo.numerics.internal.statistics.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A polynomial fitted to one response by generalized least squares, with its error from the
 * jackknife over seeds (MacKinnon and White, 1985).
 */
final class Fit {
  /** Seeds are left out in at most so many groups, which bounds the cost of a draw. */
  static final int GROUPS = 256;

  /** Rounds of fitting the polynomial and then the noise, and the steps that each takes. */
  private static final int ROUNDS = 5;

  private static final int NOISE_STEPS = 3;
  private static final int PRIOR_STEPS = 5;

  /** The noise is learned from about this many points, and from this many seeds at each. */
  private static final int SAMPLED_POINTS = 2_000;

  private static final int SAMPLED_SEEDS = 32;

  /** Keeps the normal equations positive where the calls fix some terms to the last bit. */
  private static final double RIDGE = 1e-13;

  private final Polynomial polynomial;
  private final UnaryOperator<double[]> termsAt;
  private final double level;
  private final double unit;
  private final ToDoubleFunction<Call> scaled;
  private final Prior prior;
  private final VarianceComponents noise;

  /** The blocks that the noise is learned from. All of them might not fit in memory. */
  private final Map<Contrasts, Block> sample = new LinkedHashMap<>();

  private final double[][] covariance;
  private final double[][] influences;
  private final double lackOfFit;
  private double[] coefficients;

  /** A bundle's contrasts of the terms, and of the response on each path and in the mean. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Block(Kernels kernels, double[][] terms, double[][] paths, double[] mean) {}

  Fit(
      List<Contrasts> bundles,
      Vicinity vicinity,
      Polynomial polynomial,
      ToDoubleFunction<Call> response) {
    this.polynomial = polynomial;
    termsAt = x -> polynomial.terms(vicinity.local(x));
    double[] values = values(bundles, response);
    level = Samples.quantile(values, 0.5);
    double largest = Double.MIN_NORMAL;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    unit = largest;
    scaled = call -> (response.applyAsDouble(call) - level) / unit;
    prior = new Prior(polynomial, vicinity.width());
    coefficients = new double[polynomial.size()];
    int stride = 1 + bundles.stream().mapToInt(Contrasts::size).sum() / SAMPLED_POINTS;
    for (int i = 0; i < bundles.size(); i += stride) {
      sample.put(bundles.get(i), block(bundles.get(i)));
    }

    noise = new VarianceComponents(sampledResiduals());
    for (int round = 0; round < ROUNDS; round++) {
      // The first weights are too rough to say anything of the higher terms.
      solve(sample.keySet(), round == 0 ? 0 : 1);
      List<VarianceComponents.Residuals> residuals = sampledResiduals();
      for (int step = 0; step < NOISE_STEPS; step++) {
        noise.learn(residuals);
      }
    }
    covariance = solve(bundles, PRIOR_STEPS).inverse();
    influences = jackknife(bundles);
    lackOfFit = noise.lackOfFit(sampledResiduals());
  }

  /** Returns the coefficients, in the response's units. */
  double[] coefficients() {
    return inUnits(coefficients);
  }

  /**
   * Returns coefficients that the calls would also fit.
   *
   * @param ofGroups a normal draw for each group; fits that share them stay correlated
   * @param ofTerms one for each term, for what the calls leave to the prior
   */
  double[] draw(double[] ofGroups, double[] ofTerms) {
    double[] pull = new double[polynomial.size()];
    for (int k = 0; k < pull.length; k++) {
      pull[k] = ofTerms[k] / prior.deviation(k);
    }
    double[] drawn = coefficients.clone();
    Rows.addTo(drawn, 0, pull, covariance);
    Rows.addTo(drawn, 0, ofGroups, influences);
    return inUnits(drawn);
  }

  /** Returns about 1 if noise explains the residuals, more if not, and NaN if that is unknown. */
  double lackOfFit() {
    return lackOfFit;
  }

  /** Returns Satterthwaite's degrees of freedom for the error of the slope. */
  double degreesOfFreedom() {
    double sum = 0;
    double squares = 0;
    for (double[] influence : influences) {
      double[] slope = polynomial.gradient(influence);
      double share = Vectors.dot(slope, slope);
      sum += share;
      squares += share * share;
    }
    // The fourth moment of a normal variable is three times the square of its second.
    return 3 * sum * sum / squares;
  }

  private double[] inUnits(double[] scaledCoefficients) {
    double[] result = Vectors.times(unit, scaledCoefficients);
    result[0] += level;
    return result;
  }

  private static double[] values(List<Contrasts> bundles, ToDoubleFunction<Call> response) {
    double[] values =
        new double
            [bundles.stream().mapToInt(bundle -> bundle.size() * bundle.paths().size()).sum()];
    int next = 0;
    for (Contrasts bundle : bundles) {
      for (Call[] path : bundle.paths()) {
        for (Call call : path) {
          values[next++] = response.applyAsDouble(call);
        }
      }
    }
    return values;
  }

  private Block block(Contrasts bundle) {
    Block known = sample.get(bundle);
    if (known != null) {
      return known;
    }
    double[][] paths = bundle.ofResponse(scaled);
    return new Block(
        new Kernels(bundle), bundle.ofTerms(termsAt), paths, Vectors.mean(Arrays.asList(paths)));
  }

  private List<VarianceComponents.Residuals> sampledResiduals() {
    return sample.values().stream()
        .map(
            block ->
                new VarianceComponents.Residuals(block.kernels(), residuals(block, SAMPLED_SEEDS)))
        .toList();
  }

  private double[][] residuals(Block block, int mostSeeds) {
    double[] fitted = Rows.times(block.terms(), coefficients);
    double[][] residuals = new double[Math.min(mostSeeds, block.paths().length)][];
    for (int k = 0; k < residuals.length; k++) {
      residuals[k] = Vectors.minus(block.paths()[k], fitted);
    }
    return residuals;
  }

  /** Fits the coefficients and the prior in turn, and returns the last equations, factored. */
  private NormalEquations solve(Collection<Contrasts> bundles, int priorSteps) {
    NormalEquations likelihood = new NormalEquations(polynomial.size());
    double[] right = new double[polynomial.size()];
    List<double[]> batch = new ArrayList<>();
    for (Contrasts bundle : bundles) {
      Block block = block(bundle);
      Optional<NormalEquations> scatter = noise.covariance(block.kernels(), block.paths().length);
      if (scatter.isPresent()) {
        double[][] terms = scatter.get().forward(block.terms());
        Rows.addTo(right, 0, scatter.get().forward(block.mean()), terms);
        Collections.addAll(batch, terms);
      }
      if (batch.size() >= NormalEquations.BATCH) {
        likelihood.addRows(batch.toArray(double[][]::new), Vectors.filled(batch.size(), 1));
        batch.clear();
      }
    }
    likelihood.addRows(batch.toArray(double[][]::new), Vectors.filled(batch.size(), 1));
    for (int step = 0; ; step++) {
      NormalEquations posterior = likelihood.copy();
      for (int k = 0; k < polynomial.size(); k++) {
        double precision = 1 / (prior.deviation(k) * prior.deviation(k));
        posterior.addPrior(k, k, RIDGE * likelihood.diagonal(k) + precision);
      }
      posterior.factor();
      coefficients = posterior.solve(right);
      if (!Vectors.isFinite(coefficients)) {
        throw Unsupported.noFit();
      } else if (step == priorSteps) {
        return posterior;
      }
      prior.learn(coefficients, posterior);
    }
  }

  /** Returns, for each group of seeds, how the coefficients would change without it. */
  private double[][] jackknife(List<Contrasts> bundles) {
    double[][] changes = new double[GROUPS][polynomial.size()];
    Map<Integer, Integer> groups = new HashMap<>();
    for (Contrasts bundle : bundles) {
      Block block = block(bundle);
      Optional<NormalEquations> scatter = noise.covariance(block.kernels(), 1);
      if (scatter.isEmpty()) {
        continue;
      }
      double[][] terms = scatter.get().forward(block.terms());
      double[][] gain = Rows.product(terms, covariance);
      double[][] white =
          scatter.get().forward(Rows.transposed(residuals(block, block.paths().length)));
      double[][] unseen = Rows.product(Rows.transposed(white), inflation(terms, gain));
      for (int k = 0; k < unseen.length; k++) {
        int seed = bundle.paths().get(k)[0].seed();
        int group = groups.computeIfAbsent(seed, unused -> groups.size() % GROUPS);
        Rows.addTo(changes[group], 0, unseen[k], gain);
      }
    }
    return changes;
  }

  /** Inverts one less the leverage: a fit has leant toward each path, and shrunk its residuals. */
  private static double[][] inflation(double[][] terms, double[][] gain) {
    double[][] rows = Rows.identity(terms.length);
    double[][] columns = Rows.transposed(gain);
    for (int i = 0; i < rows.length; i++) {
      Rows.addTo(rows[i], i, Vectors.times(-1, terms[i]), columns);
    }
    NormalEquations shrinkage = new NormalEquations(rows);
    return shrinkage.factor() ? shrinkage.inverse() : Rows.identity(terms.length);
  }
}
