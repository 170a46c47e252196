package io.zo.numerics.internal.programming;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.NormalEquations;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;

/**
 * The least gᵀu + uᵀHu / 2 with aᵢᵀu ≤ bᵢ, for a positive definite H = RᵀR. It asks for the
 * shortest z = Ru + R⁻ᵀg, which is a problem of {@link LeastDistance}.
 *
 * @param forward v ↦ R⁻ᵀv
 * @param backward z ↦ R⁻¹z
 */
public record QuadraticProgram(UnaryOperator<double[]> forward, UnaryOperator<double[]> backward) {
  /** Returns the program of H + shift · I, which must have no negative eigenvalue. */
  public static QuadraticProgram shifted(DMatrixRMaj hessian, double shift) {
    NormalEquations cholesky = new NormalEquations(hessian);
    for (int i = 0; i < hessian.numRows; i++) {
      cholesky.addPrior(i, i, shift);
    }
    cholesky.factor();
    return new QuadraticProgram(cholesky::forward, cholesky::backward);
  }

  /** Returns the program of H, if that is positive definite. */
  public static Optional<QuadraticProgram> ifConvex(DMatrixRMaj hessian) {
    NormalEquations cholesky = new NormalEquations(hessian);
    return cholesky.factor()
        ? Optional.of(new QuadraticProgram(cholesky::forward, cholesky::backward))
        : Optional.empty();
  }

  /** Returns u, and the multipliers with g + Hu + Σ λᵢ aᵢ = 0; nothing if no u meets every row. */
  public Optional<LeastDistance.Solution> solve(
      double[] gradient, List<double[]> rows, double[] limits) {
    double[] pull = forward.apply(gradient);
    List<double[]> normals = rows.stream().map(forward).toList();
    double[] rooms = new double[limits.length];
    Arrays.setAll(rooms, i -> limits[i] + Vectors.dot(normals.get(i), pull));
    return LeastDistance.solve(gradient.length, normals, rooms)
        .map(
            z ->
                new LeastDistance.Solution(
                    backward.apply(Vectors.minus(z.point(), pull)), z.multipliers()));
  }
}
