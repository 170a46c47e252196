package io.zo.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import org.junit.jupiter.api.Test;

/** The models against figures worked out apart from them, and the traps that they are to set. */
class SimulationsTest {
  private static final double ROUNDING = 1e-11;

  @Test
  void listsTheModelsWithTheirTraits() {
    assertThat(Simulations.names())
        .containsExactly(
            "activity-network",
            "inventory",
            "queue",
            "newsvendor",
            "threshold",
            "facility-location",
            "lq-policy",
            "pendulum");
    assertThat(Simulations.names())
        .filteredOn(name -> Simulations.problem(name).isMaximization())
        .containsExactly("threshold");
    assertThat(Simulations.names())
        .filteredOn(name -> !Simulations.problem(name).isNonsmooth())
        .containsExactly("lq-policy", "pendulum");
  }

  @Test
  void refusesAnyOtherName() {
    assertThatThrownBy(() -> Simulations.problem("rosenbrock"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("rosenbrock", "newsvendor");
  }

  /** The reference takes the longest of the six listed paths at 2²² scrambled Sobol' points. */
  @Test
  void activityNetworkMatchesAFinerRule() {
    assertStartAndOptimum("activity-network", 54.1524, 18.0493, 2e-3);
  }

  /** An order lasts 4 periods at the start, and 2 at the optimum, where F equals S. */
  @Test
  void inventoryMatchesTheRenewalFormula() {
    double start = (100 + 3100 + 2200 * Math.exp(-3)) / 4;
    assertStartAndOptimum("inventory", start, 200 * Math.log(5.5) + 200, ROUNDING);
  }

  @Test
  void queueMatchesTheSteadyStateSojourn() {
    assertStartAndOptimum("queue", 1 / 3.5 + 5, 1 + 2.5, ROUNDING);
  }

  @Test
  void newsvendorIsShortOneDayInFiveAtBest() {
    assertStartAndOptimum("newsvendor", 400 + 1200, 400 * Math.log(5), ROUNDING);
  }

  @Test
  void newsvendorsPathwiseSlopeVanishesFarFromTheOptimum() throws Exception {
    Problem problem = Simulations.problem("newsvendor");
    double median = 100 * Math.log(2);
    double meanSlope = 0;
    for (int seed = 1; seed <= 10_000; seed++) {
      Objective.SamplePath path = problem.objective().prepare(seed);
      double rise = path.at(new double[] {median + 1e-8}) - path.at(new double[] {median});
      meanSlope += rise / 1e-8 / 10_000;
    }
    assertThat(meanSlope).isCloseTo(0, within(0.15));
    assertThat(trueValue(problem, median) - problem.optimum().orElseThrow()).isGreaterThan(200);
  }

  /**
   * Backwards from 50, the values are 58, 59.6, 59.92 at the start, and 62.5, 69.53, 74.17 at best.
   */
  @Test
  void thresholdMatchesBackwardInduction() {
    assertStartAndOptimum("threshold", 59.92, 100 * 24_305.0 / 32_768, ROUNDING);
  }

  @Test
  void thresholdPathsAreFlat() throws Exception {
    Objective objective = Simulations.problem("threshold").objective();
    for (int seed = 1; seed <= 100; seed++) {
      assertThat(objective.evaluate(Vectors.filled(3, 60 + 1e-6), seed))
          .isEqualTo(objective.evaluate(Vectors.filled(3, 60), seed));
    }
  }

  /** The reference is a midpoint rule with 1,600 cells a side. */
  @Test
  void facilityLocationMatchesAFinerRule() {
    assertStartAndOptimum("facility-location", 0.3001921, 0.1689887, 2e-6);
  }

  @Test
  void facilityLocationFallsBothWaysFromItsStart() {
    Problem problem = Simulations.problem("facility-location");
    for (int j = 0; j < problem.dimension(); j++) {
      for (double step : new double[] {-0.01, 0.01}) {
        double[] x = problem.start();
        x[j] += step;
        assertThat(trueValue(problem, x)).isLessThan(trueValue(problem, problem.start()));
      }
    }
  }

  /** The first state costs tr P, and each of 30 shocks 0.2² tr P. SciPy's Riccati solver gave P. */
  @Test
  void lqPolicyMatchesTheRiccatiSolution() {
    assertThat(Simulations.problem("lq-policy").optimum().orElseThrow())
        .isCloseTo(36.260638279480936 * (1 + 30 * 0.04) / 30, within(ROUNDING));
  }

  /** The reference is a separate program in C. */
  @Test
  void pendulumMatchesAnotherImplementation() {
    assertStartAndOptimum("pendulum", 1.391970583349818, 0.5103005810332197, 1e-9);
  }

  private static void assertStartAndOptimum(
      String name, double start, double optimum, double tolerance) {
    Problem problem = Simulations.problem(name);
    assertThat(trueValue(problem, problem.start())).isCloseTo(start, within(tolerance));
    assertThat(problem.optimum().orElseThrow()).isCloseTo(optimum, within(tolerance));
  }

  private static double trueValue(Problem problem, double... x) {
    return problem.trueValue(x).orElseThrow();
  }
}
