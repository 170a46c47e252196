package io.zo.problems.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.problems.MoreWild;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolutionsTest {
  @Test
  void thoseOfMoreWildHaveTheKnownOptima() {
    List<double[]> solutions = Solutions.ofMoreWild();
    assertThat(solutions).hasSameSizeAs(MoreWild.suite());
    for (int i = 0; i < solutions.size(); i++) {
      assertSolves(solutions.get(i), MoreWild.suite().get(i).problem("none", 0));
    }
  }

  @Test
  void soDoTheOthers() {
    assertSolves(Solutions.ofBowl(3), Fixtures.problem("bowl", Map.of("dim", 3)));
    assertSolves(Solutions.ofHockSchittkowski(43), HockSchittkowski.create(43));
    for (String name : List.of("inventory", "staffing")) {
      assertSolves(Solutions.ofModel(name), Fixtures.problem(name, Map.of()));
    }
  }

  private static void assertSolves(double[] x, Problem problem) {
    assertThat(problem.trueValue(x).orElseThrow())
        .isCloseTo(problem.optimum().orElseThrow(), within(1e-7));
  }
}
