package io.zo.auto.internal.model;

import io.zo.numerics.internal.algebra.Quadratic;
import io.zo.numerics.internal.algebra.Rounding;
import java.util.HashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The forecast that the first fit weighs its rows by: a round bowl, and its errors. */
record FirstGuess(Quadratic quadratic, ErrorModel errors) {
  /** The first misfit, over the spread of the first values. A guess. */
  private static final double FIRST_MISFIT = 0.2;

  /** Takes the curvature and errors from how far the values lie from their group's first. */
  static FirstGuess of(
      Window window, int dimension, double level, double firstNoise, boolean commonNoise) {
    Map<Long, Double> levels = new HashMap<>();
    double[] changes =
        window.rows().stream()
            .filter(
                row ->
                    commonNoise
                        || row.squaredRadius() > 0.01
                        || window.rows().size() < 2 * dimension)
            .map(Window.Row::observation)
            .mapToDouble(
                each ->
                    Math.abs(
                        each.mean
                            - levels.computeIfAbsent(
                                each.group, group -> commonNoise ? each.mean : level)))
            .filter(change -> change > 0)
            .sorted()
            .toArray();
    double spread = changes.length == 0 ? firstNoise : changes[changes.length * 3 / 4];
    DMatrixRMaj round = CommonOps_DDRM.identity(dimension);
    CommonOps_DDRM.scale(3 * spread, round);
    Quadratic quadratic = new Quadratic(level, new double[dimension], round);
    double noise = commonNoise ? FIRST_MISFIT * spread : Math.max(firstNoise, Rounding.at(spread));
    return new FirstGuess(
        quadratic,
        new ErrorModel(
            noise,
            0,
            FIRST_MISFIT
                * Math.sqrt(Math.max(spread * spread - 9 * noise * noise, noise * noise / 100))));
  }
}
