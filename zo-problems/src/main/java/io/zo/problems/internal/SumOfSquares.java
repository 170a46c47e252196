package io.zo.problems.internal;

import io.zo.api.Objective;

/**
 * One least-squares function at one size, with noise.
 *
 * @param optimum the F* from which noise on the gap is measured; 0 if it is not known
 */
record SumOfSquares(
    LeastSquaresFamily function, int dim, int residuals, Noise noise, double sigma, double optimum)
    implements Objective {

  @Override
  public double evaluate(double[] x, int seed) {
    var random = noise.isIndependent() ? Generators.ofCall(x, seed) : Generators.seeded(seed);
    return valueAt(x, noise.draw(residuals, sigma, random), new double[residuals]);
  }

  @Override
  public SamplePath prepare(int seed) {
    if (noise.isIndependent()) {
      return x -> evaluate(x, seed);
    }
    double[] z = noise.draw(residuals, sigma, Generators.seeded(seed));
    double[] workspace = new double[residuals]; // A path belongs to one thread.
    return x -> valueAt(x, z, workspace);
  }

  /** Returns F(x), the value without noise. */
  double expectation(double[] x) {
    return new SumOfSquares(function, dim, residuals, Noise.NONE, 0, optimum).evaluate(x, 1);
  }

  private double valueAt(double[] x, double[] z, double[] workspace) {
    Points.requireDimension(x, dim);
    function.residuals(x, workspace);
    return noise.sumOfSquares(workspace, z, sigma * sigma, optimum);
  }
}
