package io.zo.problems.internal;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Setting;
import io.zo.api.Settings;
import io.zo.api.Vectors;
import java.util.List;

/**
 * F(x) = Σ (x<sub>i</sub> − 1)² from x = 3, on rough paths. Nothing is hard here but the noise, so
 * a bad run has one cause.
 */
public final class RoughBowl implements ProblemFamily {
  private static final String RIPPLE = "ripple";
  private static final String ABSOLUTE = "abs-independent";
  private static final String LOGNORMAL = "lognormal-independent";

  private static final Setting<Integer> DIM =
      Setting.integer("dim", 4, "the number of variables").atLeast(1).atMost(Problem.MAX_DIMENSION);
  private static final Setting<String> NOISE =
      Setting.choice("noise", List.of(RIPPLE, ABSOLUTE, LOGNORMAL), "what roughens the paths");
  private static final Setting<Double> SIGMA =
      Setting.real("sigma", 0.5, "the ripples' amplitude, or the normal draw's standard deviation")
          .atLeast(0);

  /** In radians per unit of x. */
  private static final double RIPPLE_FREQUENCY = 200;

  @Override
  public String name() {
    return "bowl";
  }

  @Override
  public String description() {
    return "A round quadratic; paths ripple, or have noise that no common seed cancels";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DIM, NOISE, SIGMA);
  }

  @Override
  public Problem create(Settings settings) {
    var bowl = new Paths(settings.get(DIM), settings.get(NOISE), settings.get(SIGMA));
    return Problem.minimize(bowl)
        .from(Vectors.filled(bowl.dim(), 3))
        .threadSafe()
        .withTrueValue(bowl::expectation)
        .withOptimum(0);
  }

  private record Paths(int dim, String noise, double sigma) implements Objective {
    @Override
    public double evaluate(double[] x, int seed) {
      double mean = expectation(x);
      if (noise.equals(RIPPLE)) {
        return mean + sigma * ripples(x, seed);
      }
      double z = sigma * Draws.normalOfCall(x, seed, 1)[0];
      return noise.equals(ABSOLUTE) ? mean + z : mean * StrictMath.exp(z - sigma * sigma / 2);
    }

    double expectation(double[] x) {
      Points.requireDimension(x, dim);
      double sum = 0;
      for (double coordinate : x) {
        sum += (coordinate - 1) * (coordinate - 1);
      }
      return sum;
    }

    private static double ripples(double[] x, int seed) {
      var random = Generators.seeded(seed);
      double sum = 0;
      for (double coordinate : x) {
        sum += StrictMath.sin(RIPPLE_FREQUENCY * coordinate + 2 * Math.PI * random.nextDouble());
      }
      return sum;
    }
  }
}
