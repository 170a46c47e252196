package io.zo.core.confirmation;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Status;
import io.zo.core.Result;
import io.zo.core.Solver;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On generated convex problems, a run that says "converged" is at the optimum. */
class ConvergedMeansOptimalTest {
  @Test
  void onAFewHundredProblems() {
    check("auto", 0, 150);
    check("fd-norm", 150, 60);
  }

  /** Paths without the rare event lead these runs a million sizes away, where all is steep. */
  @Test
  void farFromTheStart() {
    List.of(2652, 2891, 3160, 5413).forEach(seed -> checkOne("auto", seed));
  }

  /** The paper's estimators measure no sizes, and these variables are far from 1. */
  @Test
  void inUnitsThatNoEstimatorMeasured() {
    List.of(6198, 6406, 6560, 6656).forEach(seed -> checkOne("fd-norm", seed));
    List.of(7454, 7479).forEach(seed -> checkOne("fd-ipqn", seed));
  }

  @Test
  @Tag("slow")
  void onThousandsOfProblems() {
    check("auto", 1_000, 5_000);
    check("fd-norm", 6_000, 1_000);
    check("fd-ipqn", 7_000, 500);
  }

  private static void checkOne(String recipe, int seed) {
    ConvexProblem problem = new ConvexProblem(seed);
    Result result =
        Solver.named(recipe).budget(ConvexProblem.BUDGET).seed(seed).solve(problem.problem());

    assertThat(result.status() != Status.CONVERGED || problem.isOptimal(result.x()))
        .as("%d: %s", seed, result)
        .isTrue();
  }

  private static void check(String recipe, int firstSeed, int count) {
    Solver solver = Solver.named(recipe).budget(ConvexProblem.BUDGET);
    List<String> falseClaims = new ArrayList<>();
    int converged = 0;
    int smooth = 0;
    int smoothAndEarly = 0;
    for (int seed = firstSeed; seed < firstSeed + count; seed++) {
      ConvexProblem problem = new ConvexProblem(seed);
      Result result = solver.seed(seed).solve(problem.problem());
      boolean claims = result.status() == Status.CONVERGED;
      if (claims && !problem.isOptimal(result.x())) {
        falseClaims.add(
            seed + " " + problem.traits + " is " + problem.gap(result.x()) + " off: " + result);
      }
      converged += claims ? 1 : 0;
      smooth += problem.isSmoothAndExact() ? 1 : 0;
      smoothAndEarly +=
          problem.isSmoothAndExact() && claims && result.evaluations() < ConvexProblem.BUDGET / 2
              ? 1
              : 0;
    }
    System.out.printf(
        "%s: %d of %d converged, %d falsely; %d of %d smooth ones within half the budget%n",
        recipe, converged, count, falseClaims.size(), smoothAndEarly, smooth);
    assertThat(falseClaims).isEmpty();
    // The paper's fixed step of 1e-8 does not suit every unit.
    assertThat(smoothAndEarly)
        .isGreaterThanOrEqualTo((int) Math.ceil((recipe.equals("auto") ? 0.9 : 0.3) * smooth));
  }
}
