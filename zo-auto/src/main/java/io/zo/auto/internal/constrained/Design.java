package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** The past calls near a center, as rows of a regression. Offsets u are in radii. */
final class Design {
  /** Beyond this many radii a quadratic says nothing. A guess. */
  private static final double FAR = 4;

  /** The most terms² × responses, which a fit's time is in proportion to. */
  private static final int MOST_WORK = 250_000;

  /** The rows kept for each term, and at least in all. Guesses. */
  private static final int ROWS_PER_TERM = 6;

  private static final int LEAST_ROWS = 600;

  final int dimension;
  final List<List<Row>> groups = new ArrayList<>();
  private final boolean products;

  /**
   * One point of a batch.
   *
   * @param fromFirst its offset from the batch's first point
   * @param overlaps the product of that offset with that of each row in its group
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(
      Batch batch,
      int point,
      double[] terms,
      double distance,
      double[] fromFirst,
      double[] overlaps) {
    Batch.Noise noise(int response) {
      return batch.noise(response);
    }

    double mean(int response) {
      return batch.means(point)[response];
    }
  }

  /** Takes the newest batches first. */
  Design(List<Batch> batches, double[] center, double[] radii, int responses) {
    dimension = center.length;
    products = hasProducts(dimension, responses);
    int room = Math.max(LEAST_ROWS, ROWS_PER_TERM * size());
    for (int b = batches.size() - 1; b >= 0 && room > 0; b--) {
      Batch batch = batches.get(b);
      List<Row> group = new ArrayList<>();
      for (int p = 0; p < batch.size(); p++) {
        double[] u = Radii.offset(center, batch.point(p), radii);
        if (Vectors.norm(u) < FAR) {
          group.add(
              new Row(
                  batch,
                  p,
                  terms(u),
                  Vectors.norm(u),
                  Radii.offset(batch.point(0), batch.point(p), radii),
                  new double[batch.size()]));
        }
      }
      for (Row row : group) {
        IntStream.range(0, group.size())
            .forEach(
                j -> row.overlaps()[j] = Vectors.dot(row.fromFirst(), group.get(j).fromFirst()));
      }
      room -= group.size();
      if (!group.isEmpty()) {
        groups.add(group);
      }
    }
  }

  /** Tells whether there is time for a term for each product of two variables. */
  static boolean hasProducts(int dimension, int responses) {
    return Math.pow((dimension + 1.0) * (dimension + 2) / 2, 2) * responses <= MOST_WORK;
  }

  Stream<Row> rows() {
    return groups.stream().flatMap(List::stream);
  }

  int size() {
    return 1 + 2 * dimension + (products ? dimension * (dimension - 1) / 2 : 0);
  }

  /** Returns 1, each uⱼ, each uⱼ² / 2, and the products. */
  double[] terms(double[] u) {
    double[] terms = new double[size()];
    terms[0] = 1;
    for (int i = 0, k = 1 + 2 * dimension; i < dimension; i++) {
      terms[1 + i] = u[i];
      terms[1 + dimension + i] = u[i] * u[i] / 2;
      for (int j = 0; j < i && products; j++) {
        terms[k++] = u[i] * u[j];
      }
    }
    return terms;
  }

  Quadratic toQuadratic(double[] coefficients) {
    DMatrixRMaj hessian = new DMatrixRMaj(dimension, dimension);
    for (int i = 0, k = 1 + 2 * dimension; i < dimension; i++) {
      hessian.set(i, i, coefficients[1 + dimension + i]);
      for (int j = 0; j < i && products; j++, k++) {
        hessian.set(i, j, coefficients[k]);
        hessian.set(j, i, coefficients[k]);
      }
    }
    return new Quadratic(
        coefficients[0], Arrays.copyOfRange(coefficients, 1, 1 + dimension), hessian);
  }
}
