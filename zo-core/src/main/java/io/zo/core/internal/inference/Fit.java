package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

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
  private final double[][] influences;
  private final double lackOfFit;
  private double[] coefficients;
  private DMatrixRMaj covariance;

  /** A design with the matrices that every round needs. */
  private record Block(Contrasts design, Kernels kernels, DMatrixRMaj terms) {}

  /** ZᵀZ and Zᵀy, for the whitened terms Z and contrasts y. */
  @SuppressWarnings("ArrayRecordComponent")
  private record NormalEquations(DMatrixRMaj matrix, double[] right) {}

  Fit(
      List<Contrasts> designs,
      Vicinity vicinity,
      Polynomial polynomial,
      ToDoubleFunction<Call> response) {
    this.polynomial = polynomial;
    termsAt = x -> polynomial.terms(vicinity.local(x));
    double[] values = vicinity.calls().stream().mapToDouble(response).toArray();
    level = Samples.quantile(values, 0.5);
    unit = Arrays.stream(values).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    scaled = call -> (response.applyAsDouble(call) - level) / unit;
    prior = new Prior(polynomial, vicinity.width());
    coefficients = new double[polynomial.size()];
    covariance = CommonOps_DDRM.identity(polynomial.size());

    List<Block> sample = sample(designs);
    noise = new VarianceComponents(residuals(sample));
    for (int round = 0; round < ROUNDS; round++) {
      // The first weights are too rough to say anything of the higher terms.
      solve(normalEquations(sample.stream()), round == 0 ? 0 : 1);
      List<VarianceComponents.Residuals> residuals = residuals(sample);
      for (int step = 0; step < NOISE_STEPS; step++) {
        noise.learn(residuals);
      }
    }
    solve(normalEquations(designs.stream().map(this::block)), PRIOR_STEPS);
    influences = jackknife(designs);
    lackOfFit = noise.lackOfFit(residuals(sample));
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
    Arrays.setAll(pull, k -> ofTerms[k] / prior.deviation(k));
    double[] drawn = Vectors.plus(coefficients, 1, Matrices.times(covariance, pull));
    for (int group = 0; group < GROUPS; group++) {
      Vectors.addTo(drawn, ofGroups[group], influences[group]);
    }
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

  private Block block(Contrasts design) {
    return new Block(design, new Kernels(design), design.matrix(termsAt));
  }

  private List<Block> sample(List<Contrasts> designs) {
    int stride = 1 + designs.stream().mapToInt(Contrasts::size).sum() / SAMPLED_POINTS;
    return IntStream.range(0, designs.size())
        .filter(i -> i % stride == 0)
        .mapToObj(i -> block(designs.get(i)))
        .toList();
  }

  private List<VarianceComponents.Residuals> residuals(List<Block> sample) {
    return sample.stream()
        .map(
            block ->
                new VarianceComponents.Residuals(block.kernels(), residuals(block, SAMPLED_SEEDS)))
        .toList();
  }

  private List<double[]> residuals(Block block, int mostSeeds) {
    double[] fitted = Matrices.times(block.terms(), coefficients);
    return block.design().paths().stream()
        .limit(mostSeeds)
        .map(path -> Vectors.minus(block.design().contrasts(path, scaled), fitted))
        .toList();
  }

  private NormalEquations normalEquations(Stream<Block> blocks) {
    DMatrixRMaj matrix = new DMatrixRMaj(polynomial.size(), polynomial.size());
    double[] right = new double[polynomial.size()];
    blocks.forEach(
        block -> {
          Contrasts design = block.design();
          DMatrixRMaj whitener = noise.whitener(block.kernels());
          DMatrixRMaj terms = CommonOps_DDRM.mult(whitener, block.terms(), null);
          double[] sum = new double[design.size()];
          design.paths().forEach(path -> Vectors.addTo(sum, 1, design.contrasts(path, scaled)));
          CommonOps_DDRM.multAddTransA(design.paths().size(), terms, terms, matrix);
          Vectors.addTo(right, 1, Matrices.transposeTimes(terms, Matrices.times(whitener, sum)));
        });
    return new NormalEquations(matrix, right);
  }

  private void solve(NormalEquations equations, int priorSteps) {
    for (int step = 0; step <= priorSteps; step++) {
      if (step > 0) {
        prior.learn(coefficients, covariance);
      }
      DMatrixRMaj precision = equations.matrix().copy();
      for (int k = 0; k < polynomial.size(); k++) {
        precision.add(
            k, k, RIDGE * precision.get(k, k) + 1 / (prior.deviation(k) * prior.deviation(k)));
      }
      DMatrixRMaj whitener = Matrices.whitener(precision).orElseThrow(Unsupported::noFit);
      covariance = CommonOps_DDRM.multTransA(whitener, whitener, null);
      coefficients = Matrices.solve(whitener, equations.right());
    }
  }

  /** Returns, for each group of seeds, how the coefficients would change without it. */
  private double[][] jackknife(List<Contrasts> designs) {
    double[][] changes = new double[GROUPS][polynomial.size()];
    Map<Integer, Integer> groups = new HashMap<>();
    for (Contrasts design : designs) {
      Block block = block(design);
      DMatrixRMaj whitener = noise.whitener(block.kernels());
      DMatrixRMaj terms = CommonOps_DDRM.mult(whitener, block.terms(), null);
      DMatrixRMaj gain = CommonOps_DDRM.mult(terms, covariance, null);
      // One less the leverage: a fit has leant toward each path, and so shrunk its residuals.
      DMatrixRMaj shrinkage = CommonOps_DDRM.identity(design.size());
      CommonOps_DDRM.multAddTransB(-1, gain, terms, shrinkage);
      DMatrixRMaj undo =
          Matrices.whitener(shrinkage).orElseGet(() -> CommonOps_DDRM.identity(design.size()));
      List<double[]> residuals = residuals(block, design.paths().size());
      for (int i = 0; i < residuals.size(); i++) {
        int seed = design.paths().get(i).get(0).seed();
        int group = groups.computeIfAbsent(seed, unused -> groups.size() % GROUPS);
        double[] unseen = Matrices.solve(undo, Matrices.times(whitener, residuals.get(i)));
        Vectors.addTo(changes[group], 1, Matrices.transposeTimes(gain, unseen));
      }
    }
    return changes;
  }
}
