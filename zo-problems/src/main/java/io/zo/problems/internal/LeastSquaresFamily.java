package io.zo.problems.internal;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Setting;
import io.zo.api.Settings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A function F(x) = Σ r<sub>i</sub>(x)² of d variables and p residuals, from Moré and Wild,
 * "Benchmarking Derivative-Free Optimization Algorithms", SIAM J. Optim. 20(1), 2009. A subclass
 * gives the residuals and the standard start; settings and noise are added here.
 */
public abstract class LeastSquaresFamily implements ProblemFamily, Serializable {
  /** A default cannot depend on another setting, so this value stands for one that does. */
  private static final int FOLLOW_DIM = 0;

  private static final Setting<String> NOISE =
      Setting.choice("noise", Noise.words(), "how the residuals are perturbed");
  private static final Setting<Double> SIGMA =
      Setting.real("sigma", 1e-3, "the standard deviation of the noise").atLeast(0);
  private static final Setting<Double> START_FACTOR =
      Setting.real("start-factor", 1, "the multiple of the standard point to start from");

  private final String name;
  private final String description;
  private final Sizes sizes;

  LeastSquaresFamily(String name, String description, Sizes sizes) {
    this.name = name;
    this.description = description;
    this.sizes = sizes;
  }

  /** Returns a new array that holds the start at factor 1. */
  abstract double[] standardStart(int dim);

  /** Overwrites all of r with the residuals at x. The arrays' lengths are d and p. */
  abstract void residuals(double[] x, double[] r);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Setting<?>> settings() {
    return List.of(dimSetting(), residualsSetting(), NOISE, SIGMA, START_FACTOR);
  }

  @Override
  public final Problem create(Settings settings) {
    int dim = settings.get(dimSetting());
    int residuals = settings.get(residualsSetting());
    return create(
        dim,
        residuals == FOLLOW_DIM ? sizes.usualResiduals().at(dim) : residuals,
        settings.get(START_FACTOR),
        settings.get(NOISE),
        settings.get(SIGMA));
  }

  /** Builds the problem from values that no setting has checked. */
  public final Problem create(
      int dim, int residuals, double startFactor, String noise, double sigma) {
    sizes.check(name, dim, residuals);
    if (!Double.isFinite(sigma) || sigma < 0) {
      throw new InvalidInputException("sigma must be " + SIGMA.allowed() + ", not " + sigma);
    }
    OptionalDouble optimum = KnownInstance.optimumOf(name, dim, residuals, startFactor);
    var objective =
        new SumOfSquares(this, dim, residuals, Noise.named(noise), sigma, optimum.orElse(0));
    double[] start = Arrays.stream(standardStart(dim)).map(x -> startFactor * x).toArray();
    Problem problem =
        Problem.minimize(objective).from(start).threadSafe().withTrueValue(objective::expectation);
    return optimum.isPresent() ? problem.withOptimum(optimum.getAsDouble()) : problem;
  }

  private Setting<Integer> dimSetting() {
    return Setting.integer(
        "dim", sizes.dims().usual(), "the number of variables, " + sizes.dims().inWords());
  }

  private Setting<Integer> residualsSetting() {
    int usual = sizes.usualResiduals().at(sizes.dims().usual());
    return Setting.integer(
            "residuals",
            FOLLOW_DIM,
            "the number of residuals; 0 follows dim, and gives " + usual + " by default")
        .atLeast(0);
  }

  static double square(double value) {
    return value * value;
  }

  static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }
}
