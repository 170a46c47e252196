package io.zo.numerics.internal.programming;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The shortest z with aᵢᵀz ≤ bᵢ for every row, by the dual active-set method of Goldfarb and Idnani
 * (1983). Rows are normalized first, so their scales do not matter.
 *
 * <p>It is written here because its answers steer runs that must replay to the same bits, and
 * because an infeasible set is a result that callers rely on, not a failure to converge.
 */
public final class LeastDistance {
  /** A row holds if it is broken by less than this share of the distances involved. */
  private static final double SLACK = 1e-13;

  /** A row lies in the span of the active ones if less than this of it is left outside. */
  private static final double DEPENDENT = 1e-11;

  private final double[][] rows;
  private final double[] limits;
  private final double[] z;
  private final double[] multipliers;
  private final List<Integer> active = new ArrayList<>();

  /** The active rows as Q R: orthonormal vectors, and each row's coefficients in them. */
  private final List<double[]> basis = new ArrayList<>();

  private final List<double[]> coefficients = new ArrayList<>();

  /** The shortest vector, and each row's multiplier: z + Σ λᵢ aᵢ = 0. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Solution(double[] point, double[] multipliers) {}

  private LeastDistance(int dimension, double[][] rows, double[] limits) {
    this.rows = rows;
    this.limits = limits;
    z = new double[dimension];
    multipliers = new double[rows.length];
  }

  /** Returns the solution, or nothing if no point meets every row. */
  public static Optional<Solution> solve(int dimension, List<double[]> rows, double[] limits) {
    double[] norms =
        rows.stream().mapToDouble(Vectors::norm).map(norm -> norm > 0 ? norm : 1).toArray();
    double[][] unit = new double[norms.length][];
    Arrays.setAll(unit, i -> Vectors.times(1 / norms[i], rows.get(i)));
    double[] distances =
        IntStream.range(0, norms.length).mapToDouble(i -> limits[i] / norms[i]).toArray();
    LeastDistance problem = new LeastDistance(dimension, unit, distances);
    if (!problem.meetEveryRow()) {
      return Optional.empty();
    }
    double[] multipliers = new double[norms.length];
    Arrays.setAll(multipliers, i -> problem.multipliers[i] / norms[i]);
    return Optional.of(new Solution(problem.z, multipliers));
  }

  /** Each pass lengthens z, so only rounding could make them cycle; the cap guards against that. */
  private boolean meetEveryRow() {
    for (int pass = 0; pass < 10 * (rows.length + 1); pass++) {
      int worst = mostViolated();
      if (worst < 0) {
        break;
      }
      if (!activate(worst)) {
        return false;
      }
    }
    return true;
  }

  private int mostViolated() {
    int worst = -1;
    double most = 0;
    double length = Vectors.norm(z);
    for (int i = 0; i < rows.length; i++) {
      double violation = Vectors.dot(rows[i], z) - limits[i];
      if (violation > most && violation > SLACK * length && !active.contains(i)) {
        worst = i;
        most = violation;
      }
    }
    return worst;
  }

  /** Moves z onto a row, and releases each active row whose multiplier reaches zero on the way. */
  private boolean activate(int row) {
    while (true) {
      double[] outside = rows[row].clone();
      double[] shares = inActiveRows(Matrices.orthogonalize(outside, basis));
      double squared = Vectors.dot(outside, outside);
      boolean independent = squared > DEPENDENT * DEPENDENT;
      double step =
          independent
              ? (Vectors.dot(rows[row], z) - limits[row]) / squared
              : Double.POSITIVE_INFINITY;
      int released = -1;
      for (int k = 0; k < shares.length; k++) {
        if (shares[k] > DEPENDENT && multipliers[active.get(k)] / shares[k] < step) {
          step = multipliers[active.get(k)] / shares[k];
          released = k;
        }
      }
      if (!Double.isFinite(step)) {
        return false;
      }
      Vectors.addTo(z, independent ? -step : 0, outside);
      for (int k = 0; k < shares.length; k++) {
        multipliers[active.get(k)] = Math.max(0, multipliers[active.get(k)] - step * shares[k]);
      }
      multipliers[row] += step;
      if (released < 0) {
        append(row);
        return true;
      }
      release(released);
    }
  }

  private void append(int row) {
    double[] outside = rows[row].clone();
    double[] inBasis = Arrays.copyOf(Matrices.orthogonalize(outside, basis), basis.size() + 1);
    inBasis[basis.size()] = Vectors.norm(outside);
    coefficients.add(inBasis);
    basis.add(Vectors.times(1 / Vectors.norm(outside), outside));
    active.add(row);
  }

  private void release(int position) {
    multipliers[active.get(position)] = 0;
    List<Integer> later = List.copyOf(active.subList(position + 1, active.size()));
    active.subList(position, active.size()).clear();
    basis.subList(position, basis.size()).clear();
    coefficients.subList(position, coefficients.size()).clear();
    later.forEach(this::append);
  }

  /** Solves R r = c by back substitution. */
  private double[] inActiveRows(double[] inBasis) {
    double[] shares = inBasis.clone();
    for (int k = shares.length - 1; k >= 0; k--) {
      shares[k] /= coefficients.get(k)[k];
      for (int i = 0; i < k; i++) {
        shares[i] -= shares[k] * coefficients.get(k)[i];
      }
    }
    return shares;
  }
}
