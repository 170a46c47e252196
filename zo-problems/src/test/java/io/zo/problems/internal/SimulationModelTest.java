package io.zo.problems.internal;

import static io.zo.problems.internal.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In every model, the simulation, the expectation and the optimum agree. */
class SimulationModelTest {
  static Stream<Named<SimulationModel>> models() {
    return Fixtures.FAMILIES.stream()
        .filter(SimulationModel.class::isInstance)
        .map(family -> Named.of(family.name(), (SimulationModel) family));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("models")
  void sampleMeanMatchesTheTrueValue(SimulationModel model) throws Exception {
    Problem problem = model.create();
    double[] other = randomPoint(problem, model.solution(), 0.4, new Random(1));
    for (double[] x : List.of(problem.start(), model.solution(), other)) {
      sample(problem, x).assertMeanIs(problem.trueValue(x).orElseThrow());
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void noStepAlongAnAxisBeatsTheOptimum(SimulationModel model) {
    Problem problem = model.create();
    for (int j = 0; j < problem.dimension(); j++) {
      for (double factor : new double[] {0.998, 1.002}) {
        double[] x = model.solution();
        x[j] *= factor;
        assertThat(gap(problem, x)).as("%s times %s", problem.name(j), factor).isPositive();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void noRandomPointBeatsTheOptimum(SimulationModel model) {
    Problem problem = model.create();
    var random = new Random(2);
    for (double radius : new double[] {0.01, 0.1, 1, 3}) {
      for (int trial = 0; trial < 15; trial++) {
        double[] x = randomPoint(problem, model.solution(), radius, random);
        assertThat(gap(problem, x)).as(Arrays.toString(x)).isPositive().isFinite();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aReusedPathGivesTheBitsOfEvaluate(SimulationModel model) throws Exception {
    Problem problem = model.create();
    Objective.SamplePath path = problem.objective().prepare(7);
    for (double[] x : List.of(problem.start(), model.solution(), problem.start())) {
      assertThat(path.at(x)).isEqualTo(problem.objective().evaluate(x, 7));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aCommonSeedCancelsMostOfTheNoise(SimulationModel model) throws Exception {
    Objective objective = model.create().objective();
    double[] x = model.solution();
    double[] nearby = Vectors.times(1.01, x);
    double common = 0;
    double independent = 0;
    for (int seed = 1; seed <= 1000; seed++) {
      double value = objective.evaluate(x, seed);
      common += Math.abs(objective.evaluate(nearby, seed) - value);
      independent += Math.abs(objective.evaluate(nearby, seed + 1) - value);
    }
    assertThat(common).isPositive().isLessThan(0.2 * independent);
  }

  /** Changes each coordinate by up to the given multiple of itself, within the bounds. */
  private static double[] randomPoint(
      Problem problem, double[] centre, double radius, Random random) {
    double[] x = centre.clone();
    Arrays.setAll(x, j -> centre[j] * (1 + random.nextDouble(-radius, radius)));
    return problem.box().clamp(x);
  }

  private static double gap(Problem problem, double[] x) {
    double excess = problem.trueValue(x).orElseThrow() - problem.optimum().orElseThrow();
    return problem.isMaximization() ? -excess : excess;
  }
}
