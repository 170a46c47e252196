package io.zo.problems;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.problems.internal.KnownInstance;
import io.zo.problems.internal.LeastSquaresFamily;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The least-squares benchmarks of Moré and Wild, "Benchmarking Derivative-Free Optimization
 * Algorithms", SIAM J. Optim. 20(1), 2009.
 *
 * <pre>{@code
 * for (MoreWild.Instance instance : MoreWild.suite()) {
 *   Problem problem = instance.problem("abs-normal", 1e-3);
 * }
 * }</pre>
 */
public final class MoreWild {
  private MoreWild() {}

  /** Returns the 53 instances of the suite, in the published order. */
  public static List<Instance> suite() {
    return instances(KnownInstance.SUITE);
  }

  /**
   * Returns the five instances on which the paper behind zo tests its methods: chebyquad, osborne2,
   * bdqrtic, cube and heart8ls. They have start factor 1; the paper itself uses 10.
   */
  public static List<Instance> paper() {
    return instances(KnownInstance.PAPER);
  }

  private static List<Instance> instances(List<KnownInstance> table) {
    return table.stream()
        .map(row -> new Instance(row.function(), row.dim(), row.residuals(), row.startFactor()))
        .toList();
  }

  /**
   * One function at one size and start.
   *
   * @param function the name of its {@link ProblemFamily}
   * @param dim the number of variables, d
   * @param residuals the number of residuals, p
   * @param startFactor the multiple of the standard point to start from
   */
  public record Instance(String function, int dim, int residuals, double startFactor) {

    /** Returns the same function and size from another start. */
    public Instance withStartFactor(double factor) {
      return new Instance(function, dim, residuals, factor);
    }

    /**
     * Builds the problem. It knows its optimum if the instance is in the suite, or is one of the
     * paper's at start factor 1 or 10.
     *
     * @param noise {@code none}, {@code abs-normal}, {@code rel-normal}, {@code rel-independent} or
     *     {@code lognormal-independent}
     * @param sigma the standard deviation σ of each normal draw
     * @throws InvalidInputException if there is no such function, size or noise
     */
    public Problem problem(String noise, double sigma) {
      for (ProblemFamily family :
          ServiceLoader.load(ProblemFamily.class, MoreWild.class.getClassLoader())) {
        if (family instanceof LeastSquaresFamily leastSquares && family.name().equals(function)) {
          return leastSquares.create(dim, residuals, startFactor, noise, sigma);
        }
      }
      throw new InvalidInputException("no More-Wild function is named " + function);
    }
  }
}
