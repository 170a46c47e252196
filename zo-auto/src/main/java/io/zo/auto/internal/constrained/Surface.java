package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.NormalEquations;
import io.zo.numerics.internal.algebra.Quadratic;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.algebra.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One response as a quadratic, fitted by generalized least squares. A row errs by the {@link
 * Scatter} of its seeds, and by misfit that grows as the cube of its distance. So common seeds
 * sharpen the curvature and the slopes, while the level rests on the count of different seeds.
 */
final class Surface {
  /** The first misfit, over the spread of the values. A guess. */
  private static final double FIRST_MISFIT = 0.05;

  /** No row is taken to be more exact than this share of that spread. */
  private static final double LEAST_ERROR = 1e-6;

  /** Nor than this share of the variance that its seeds share, which keeps the factor sound. */
  private static final double LEAST_OWN = 1e-9;

  /** Neighbours share their misfit, so its variance counts this many times. A guess. */
  private static final double SHARED_MISFIT = 3;

  /** The slopes' prior is this many spreads wide. A guess. */
  private static final double VAGUE = 10;

  /** The misfit is judged on about so many rows of a batch, since each takes as long as its fit. */
  private static final int SAMPLED_ROWS = 30;

  private final Design design;
  private final int response;
  private final Scatter scatter;
  private final double base;
  private final double spread;
  private NormalEquations equations;
  private Quadratic quadratic;
  private double misfit;
  private double evidentMisfit;

  /** A batch's rows, the factor of their covariance, and their terms made independent by it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Block(
      List<Design.Row> rows, NormalEquations covariance, double[][] terms, double[] values) {}

  /**
   * Fits.
   *
   * @param lastMisfit the last fit's {@link #relativeMisfit}; NaN if there was none
   */
  Surface(Design design, int response, double lastMisfit) {
    this.design = design;
    this.response = response;
    scatter = Scatter.of(design, response);
    base = design.groups.get(0).get(0).mean(response);
    spread = spreadWithinBatches();
    equations = new NormalEquations(1);
    quadratic = Quadratic.constant(base, design.dimension);
    misfit = Double.isNaN(lastMisfit) ? FIRST_MISFIT : lastMisfit;
    for (int pass = 0; pass < 2 && !isFlat(); pass++) {
      double before = misfit;
      fit();
      if (misfit < 2 * before + LEAST_ERROR && (isNoisy() || before < 2 * misfit + LEAST_ERROR)) {
        break;
      }
    }
  }

  Quadratic quadratic() {
    return quadratic;
  }

  /** Tells whether no call nearby has shown any change. */
  boolean isFlat() {
    return spread == 0;
  }

  boolean isNoisy() {
    return Math.sqrt(scatter.atCenter()) > Rounding.at(base);
  }

  /**
   * Returns the standard deviation of the difference of two calls on one seed, so many radii apart.
   */
  double pairedNoise(double distance) {
    return Math.sqrt(2 * scatter.rough() + scatter.tilt() * distance * distance);
  }

  /** Returns the standard error of the value at u. */
  double error(double[] u) {
    return isFlat() ? 0 : spread * Math.sqrt(equations.variance(design.terms(u)));
  }

  /** Returns the standard error of a typical slope. */
  double slopeError() {
    return termError(1);
  }

  /** Returns the standard error of a typical curvature. */
  double curvatureError() {
    return termError(1 + design.dimension);
  }

  /** Returns what the quadratic leaves out at one radius, over the spread of the values. */
  double relativeMisfit() {
    return misfit;
  }

  /** Returns what it leaves out beyond the doubt that noise casts. */
  double evidentMisfit() {
    return spread * evidentMisfit;
  }

  private double termError(int first) {
    double variance = 0;
    for (int j = 0; j < design.dimension && !isFlat(); j++) {
      double[] pick = new double[design.size()];
      pick[first + j] = 1;
      variance += equations.variance(pick) / design.dimension;
    }
    return spread * Math.sqrt(variance);
  }

  private double spreadWithinBatches() {
    double[] changes =
        design.groups.stream()
            .flatMapToDouble(
                group ->
                    group.stream()
                        .skip(1)
                        .mapToDouble(
                            row ->
                                (row.mean(response) - group.get(0).mean(response))
                                    / Math.max(1, row.distance() * row.distance())))
            .toArray();
    double within = changes.length == 0 ? 0 : Vectors.norm(changes) / Math.sqrt(changes.length);
    double spread = within > Rounding.at(base) ? within : Math.sqrt(scatter.atCenter());
    return spread > Rounding.at(base) ? spread : 0;
  }

  private void fit() {
    List<Block> blocks = design.groups.stream().map(this::whiten).toList();
    equations = new NormalEquations(design.size());
    double[] moments = new double[design.size()];
    double[][] terms =
        blocks.stream().flatMap(block -> Arrays.stream(block.terms())).toArray(double[][]::new);
    equations.addRows(terms, Vectors.filled(terms.length, 1));
    for (Block block : blocks) {
      Rows.addTo(moments, 0, block.values(), block.terms());
    }
    int d = design.dimension;
    for (int k = 1; k < moments.length; k++) {
      equations.addPrior(k, k, k <= d ? 1 / (VAGUE * VAGUE * d) : k <= 2 * d ? 1.0 / 4 : 1);
    }
    equations.factor();
    double[] coefficients = equations.solve(moments);
    estimateMisfit(blocks, coefficients);
    coefficients = Vectors.times(spread, coefficients);
    coefficients[0] += base;
    quadratic = design.toQuadratic(coefficients);
  }

  /** Values are taken in spreads from the base. */
  private Block whiten(List<Design.Row> rows) {
    Batch batch = rows.get(0).batch();
    double unit = spread * spread * batch.seeds();
    boolean alone = batch.size() == 1;
    NormalEquations covariance = new NormalEquations(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      double own =
          (alone ? scatter.atCenter() : scatter.rough()) / unit
              + SHARED_MISFIT * misfit * misfit * sixth(rows.get(i));
      covariance.addPrior(
          i, i, own + LEAST_ERROR * LEAST_ERROR + LEAST_OWN * scatter.shift() / unit);
      for (int j = i; j < rows.size() && !alone; j++) {
        covariance.addPrior(
            i, j, (scatter.shift() + scatter.tilt() * rows.get(i).overlaps()[j]) / unit);
      }
    }
    covariance.factor();
    return new Block(
        rows,
        covariance,
        covariance.forward(rows.stream().map(Design.Row::terms).toArray(double[][]::new)),
        covariance.forward(
            rows.stream().mapToDouble(row -> (row.mean(response) - base) / spread).toArray()));
  }

  /**
   * A method of moments: what the weighted residuals have beyond the same function of pure noise.
   */
  private void estimateMisfit(List<Block> blocks, double[] coefficients) {
    double sum = 0;
    double squares = 0;
    double total = 0;
    double freedom = 0;
    for (Block block : blocks.stream().filter(each -> each.rows().size() > 1).toList()) {
      int count = block.rows().size();
      int stride = 1 + count / SAMPLED_ROWS;
      double free =
          Math.max(
              0,
              1
                  - IntStream.iterate(count - 1, i -> i >= 0, i -> i - stride)
                      .mapToDouble(i -> equations.variance(block.terms()[i]))
                      .average()
                      .orElse(0));
      double[] residuals = new double[count];
      Arrays.setAll(
          residuals, i -> block.values()[i] - Vectors.dot(block.terms()[i], coefficients));
      double[] weighted = block.covariance().backward(residuals);
      double[] noise = weightedNoise(block);
      for (int i = count - 1; i >= 0; i -= stride) {
        double[] pick = new double[count];
        pick[i] = 1;
        double sixth = sixth(block.rows().get(i));
        sum += sixth * (weighted[i] * weighted[i] - free * noise[i]);
        squares += 2 * Math.pow(sixth * free * noise[i], 2);
        total += free * Math.pow(sixth * block.covariance().variance(pick), 2);
      }
      freedom += free * count;
    }
    if (freedom > 1 && total > 0) {
      double doubt = isNoisy() ? Math.sqrt(squares) : 0;
      misfit = Math.sqrt((Math.max(0, sum) + doubt / 2) / total);
      evidentMisfit = Math.sqrt(Math.max(0, sum - doubt) / total);
    }
  }

  /** Returns the mean square of each weighted residual, if there were nothing but noise. */
  private double[] weightedNoise(Block block) {
    Design.Row first = block.rows().get(0);
    List<double[]> contrasts = first.noise(response).contrasts();
    double[] squares = new double[block.rows().size()];
    for (double[] contrast : contrasts) {
      double[] weighted =
          block
              .covariance()
              .solve(
                  block.rows().stream()
                      .mapToDouble(row -> contrast[row.point()] / spread)
                      .toArray());
      Vectors.addTo(
          squares,
          1.0 / contrasts.size() / first.batch().seeds(),
          Matrices.entrywise(weighted, weighted));
    }
    return squares;
  }

  /**
   * The offset keeps the rows at the center from weighing without limit where there is no noise.
   */
  private static double sixth(Design.Row row) {
    return Math.pow(row.distance(), 6) + 1e-3;
  }
}
