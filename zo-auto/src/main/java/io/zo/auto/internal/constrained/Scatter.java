package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The variances of one call of one response, pooled over the batches near the center. A seed shifts
 * the response, tilts it, and roughens it.
 *
 * @param atCenter the whole variance there
 * @param shift the part that all points on a seed share
 * @param tilt the variance of a seed's slope, for each radius
 * @param rough what is left at each point
 */
record Scatter(double atCenter, double shift, double tilt, double rough) {
  /**
   * A row's weight halves at this many radii: for the center's variance, and for the rest. Guesses.
   */
  private static final double AT_THE_CENTER = 0.5;

  private static final double NEARBY = 1.4;

  static Scatter of(Design design, int response) {
    double atCenter =
        pooled(design.rows(), AT_THE_CENTER, row -> row.noise(response).variances()[row.point()]);
    List<Design.Row> shared = design.rows().filter(row -> row.batch().size() > 1).toList();
    double own = pooled(shared.stream(), NEARBY, row -> row.noise(response).own());
    double rough = pooled(shared.stream(), NEARBY, row -> row.noise(response).rough());
    double shift =
        pooled(
            shared.stream(),
            NEARBY,
            row -> row.noise(response).common() - rough / row.batch().size());
    double width =
        pooled(shared.stream(), NEARBY, row -> Vectors.dot(row.fromFirst(), row.fromFirst()));
    return new Scatter(
        atCenter,
        Math.max(0, Math.max(shift, atCenter - rough)),
        width > 0 ? Math.max(0, own - rough) / width : 0,
        rough);
  }

  private static double pooled(
      Stream<Design.Row> rows, double reach, ToDoubleFunction<Design.Row> variance) {
    double sum = 0;
    double total = 0;
    for (Design.Row row : rows.toList()) {
      double weight = (row.batch().seeds() - 1) / (1 + Math.pow(row.distance() / reach, 6));
      sum += weight * variance.applyAsDouble(row);
      total += weight;
    }
    return total > 0 ? sum / total : 0;
  }
}
