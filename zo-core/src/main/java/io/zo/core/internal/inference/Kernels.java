package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;

/** The covariance of a design's contrasts, for a unit of each way in which paths differ from F. */
final class Kernels {
  /** The variance components. */
  enum Component {
    /** Each call by itself, as when the simulator ignores its seed. */
    CALL,
    /** The level of a whole path. */
    LEVEL,
    /** Its slope. */
    SLOPE,
    /** Its curvature. */
    CURVATURE,
    /** The slope of each secant, as where a path has kinks. */
    KINKS,
    /** Brownian motion, as where it has jumps. */
    JUMPS,
    /** What a polynomial misses of a slope, which grows with the distance from the answer. */
    MISFIT
  }

  private final int size;
  private final Map<Component, double[]> matrices = new EnumMap<>(Component.class);

  Kernels(Contrasts design) {
    size = design.size();
    double[][] moves = new double[size][];
    double[][] middles = new double[size][];
    Arrays.setAll(moves, i -> Vectors.minus(design.point(i), design.base(i)));
    Arrays.setAll(middles, i -> Vectors.between(design.point(i), design.base(i), 0.5));
    for (Component component : Component.values()) {
      double[] matrix = new double[size * size];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          matrix[i * size + j] =
              switch (component) {
                case CALL -> sharedCalls(design, i, j);
                case LEVEL -> i == 0 ? 1 : 0;
                case SLOPE -> Vectors.dot(moves[i], moves[j]);
                case CURVATURE ->
                    Vectors.dot(moves[i], moves[j]) * Vectors.dot(middles[i], middles[j])
                        + Vectors.dot(moves[i], middles[j]) * Vectors.dot(moves[j], middles[i]);
                case KINKS -> i == j ? Vectors.dot(moves[i], moves[i]) : 0;
                case JUMPS -> brownian(design, i, j);
                case MISFIT -> i == j ? Vectors.dot(moves[i], moves[i]) * remoteness(design, i) : 0;
              };
          matrix[j * size + i] = matrix[i * size + j];
        }
      }
      matrices.put(component, matrix);
    }
  }

  int size() {
    return size;
  }

  DMatrixRMaj of(Component component) {
    return DMatrixRMaj.wrap(size, size, Objects.requireNonNull(matrices.get(component)));
  }

  /** For j ≤ i. */
  private static double sharedCalls(Contrasts design, int i, int j) {
    if (i == j) {
      return i == 0 ? 1 : 2;
    }
    return design.neighbour(i) == j ? -1 : design.neighbour(i) == design.neighbour(j) ? 1 : 0;
  }

  private static double brownian(Contrasts design, int i, int j) {
    return (Matrices.distance(design.point(i), design.base(j))
            + Matrices.distance(design.base(i), design.point(j))
            - Matrices.distance(design.point(i), design.point(j))
            - Matrices.distance(design.base(i), design.base(j)))
        / 2;
  }

  /**
   * A cubic's slope grows as the square of the distance, and its variance as the square of that.
   */
  private static double remoteness(Contrasts design, int i) {
    double distance = Math.max(Vectors.norm(design.point(i)), Vectors.norm(design.base(i)));
    return distance * distance * distance * distance;
  }
}
