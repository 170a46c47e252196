package io.zo.auto.internal.constrained;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The variances of one call of one response, pooled over the rows near the center.
 *
 * @param atCenter the whole variance there
 * @param own the part that other points on the same seed do not share
 * @param common the part that they do
 */
record Scatter(double atCenter, double own, double common) {
  static Scatter of(Design design, int response) {
    double atCenter = pooled(design.rows(), 2, row -> row.batch().variance(row.point(), response));
    double own = pooled(shared(design), 0.7, row -> row.batch().ownVariance(row.point(), response));
    double common =
        pooled(
            shared(design),
            0.7,
            row -> row.batch().commonVariance(response) - own / row.batch().size());
    return new Scatter(atCenter, own, Math.max(0, Math.max(common, atCenter - own)));
  }

  private static Stream<Design.Row> shared(Design design) {
    return design.rows().filter(row -> row.batch().size() > 1);
  }

  /** Weights halve at 1 / steepness radii. */
  private static double pooled(
      Stream<Design.Row> rows, double steepness, ToDoubleFunction<Design.Row> variance) {
    double sum = 0;
    double total = 0;
    for (Design.Row row : rows.toList()) {
      double weight = (row.batch().seeds() - 1) / (1 + Math.pow(steepness * row.distance(), 6));
      sum += weight * variance.applyAsDouble(row);
      total += weight;
    }
    return total > 0 ? sum / total : 0;
  }
}
