package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.api.internal.Rounding;
import io.zo.auto.internal.model.NormalEquations;
import io.zo.auto.internal.model.Quadratic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One response as a quadratic, fitted by generalized least squares. A row errs by its own noise, by
 * noise that its batch shares, and by misfit that grows as the cube of its distance. So common
 * seeds sharpen the slopes, while the level rests on the count of different seeds.
 */
final class Surface {
  /** The first misfit, over the spread of the values. A guess. */
  private static final double FIRST_MISFIT = 0.05;

  /** No row is taken to be more exact than this share of that spread. */
  private static final double LEAST_ERROR = 1e-6;

  /** Neighbours share their misfit, so its variance counts this many times. A guess. */
  static double SHARED_MISFIT = 3;

  /** The slopes' prior is this many spreads wide. A guess. */
  private static final double VAGUE = 10;

  private final Design design;
  private final int response;
  private final Scatter scatter;
  private final double base;
  private final double spread;
  private NormalEquations equations;
  private Quadratic quadratic;
  private double misfit;
  private double evidentMisfit;

  /** A row with its batch's share of noise taken out. Values are in spreads. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Whitened(Design.Row row, double[] terms, double value, double weight) {}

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
      if (misfit < 2 * before && before < 2 * misfit + LEAST_ERROR) {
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

  /** Returns the standard deviation of the difference of two calls on one seed. */
  double pairedNoise() {
    return Math.sqrt(2 * scatter.own());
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
    List<Whitened> rows = design.groups.stream().flatMap(this::whiten).toList();
    equations = new NormalEquations(design.size());
    double[] moments = new double[design.size()];
    for (Whitened row : rows) {
      equations.addRow(row.terms(), row.weight());
      Vectors.addTo(moments, row.weight() * row.value(), row.terms());
    }
    int d = design.dimension;
    for (int k = 1; k < moments.length; k++) {
      equations.addPrior(k, k, k <= d ? 1 / (VAGUE * VAGUE * d) : k <= 2 * d ? 1.0 / 4 : 1);
    }
    equations.factor();
    double[] coefficients = equations.solve(moments);
    estimateMisfit(rows, coefficients);
    coefficients = Vectors.times(spread, coefficients);
    coefficients[0] += base;
    quadratic = design.toQuadratic(coefficients);
  }

  /**
   * Subtracting a share of the batch's mean makes its rows independent (Fuller and Battese 1973).
   */
  private Stream<Whitened> whiten(List<Design.Row> group) {
    Batch batch = group.get(0).batch();
    double unit = spread * spread * batch.seeds();
    double noise = (batch.size() > 1 ? scatter.own() : scatter.atCenter()) / unit;
    double common = batch.size() > 1 ? scatter.common() / unit : 0;
    double[] weights =
        group.stream()
            .mapToDouble(
                row ->
                    1
                        / (noise
                            + LEAST_ERROR * LEAST_ERROR
                            + SHARED_MISFIT * misfit * misfit * sixth(row)))
            .toArray();
    double total = Arrays.stream(weights).sum();
    double share = 1 - 1 / Math.sqrt(1 + common * total);
    double[] middle = new double[design.size()];
    double level = 0;
    for (int i = 0; i < weights.length; i++) {
      Vectors.addTo(middle, share * weights[i] / total, group.get(i).terms());
      level += share * weights[i] / total * (group.get(i).mean(response) - base);
    }
    double removed = level;
    return IntStream.range(0, weights.length)
        .mapToObj(
            i ->
                new Whitened(
                    group.get(i),
                    Vectors.minus(group.get(i).terms(), middle),
                    (group.get(i).mean(response) - base - removed) / spread,
                    weights[i]));
  }

  /** Regresses what the squared residuals have beyond their own noise on the distance⁶. */
  private void estimateMisfit(List<Whitened> rows, double[] coefficients) {
    double sum = 0;
    double squares = 0;
    double total = 0;
    double freedom = 0;
    for (Whitened each : rows) {
      Design.Row row = each.row();
      if (row.batch().size() > 1) {
        double free = Math.max(0, 1 - each.weight() * equations.variance(each.terms()));
        double noise =
            row.batch().ownVariance(row.point(), response)
                / row.batch().seeds()
                / (spread * spread);
        double excess =
            Math.pow(each.value() - Vectors.dot(each.terms(), coefficients), 2) - free * noise;
        double weight = each.weight() * each.weight() * sixth(row);
        sum += weight * excess;
        double usual = scatter.own() / row.batch().seeds() / (spread * spread);
        squares += 2 * Math.pow(weight * free * Math.max(noise, usual), 2);
        total += weight * free * sixth(row);
        freedom += free;
      }
    }
    if (freedom > 1 && total > 0) {
      double doubt = isNoisy() ? Math.sqrt(squares) : 0;
      misfit = Math.sqrt((Math.max(0, sum) + doubt / 2) / total);
      evidentMisfit = Math.sqrt(Math.max(0, sum - doubt) / total);
    }
  }

  /**
   * The offset keeps the rows at the center from weighing without limit where there is no noise.
   */
  private static double sixth(Design.Row row) {
    return Math.pow(row.distance(), 6) + 1e-3;
  }
}
