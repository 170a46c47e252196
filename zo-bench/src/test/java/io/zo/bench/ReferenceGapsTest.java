package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.bench.internal.plan.ReferenceCase;
import io.zo.core.Catalog;
import io.zo.core.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The paper's two methods end about as near the optimum as in an independent implementation. */
@Tag("slow")
class ReferenceGapsTest {
  private static final int RUNS = 31;

  private static final double TOLERATED_FACTOR = 4;

  private record Comparison(String label, Problem problem, String recipe, double reference) {}

  @Test
  void medianGapsAreNearTheReference() {
    List<Comparison> comparisons = comparisons();
    assertThat(comparisons).hasSize(32);

    List<String> outside = new ArrayList<>();
    System.out.printf("%-28s %-8s %9s %9s %6s%n", "case", "solver", "zo", "reference", "ratio");
    for (Comparison comparison : comparisons) {
      double gap =
          Gaps.median(
              Solver.named(comparison.recipe()).budget(ReferenceCase.BUDGET).validation(0),
              comparison.problem(),
              RUNS);
      double ratio = gap / comparison.reference();
      String row =
          String.format(
              Locale.ROOT,
              "%-28s %-8s %9.1e %9.1e %6.2f",
              comparison.label(),
              comparison.recipe(),
              gap,
              comparison.reference(),
              ratio);
      System.out.println(row);
      // Here the noise vanishes at the optimum, and zo's test of a stop goes on to rounding error.
      boolean mayEndLower = comparison.label().equals("heart8ls rel-normal 0.001");
      if (!(ratio <= TOLERATED_FACTOR && (mayEndLower || ratio >= 1 / TOLERATED_FACTOR))) {
        outside.add(row);
      }
    }

    assertThat(outside).isEmpty();
  }

  private static List<Comparison> comparisons() {
    List<Comparison> comparisons = new ArrayList<>();
    for (ReferenceCase reference : ReferenceCase.all()) {
      Problem problem = Catalog.fromClassPath().problem(reference.function(), reference.settings());
      for (String recipe : List.of("fd-norm", "fd-ipqn")) {
        comparisons.add(
            new Comparison(reference.label(), problem, recipe, reference.gaps().get(recipe)));
      }
    }
    return comparisons;
  }
}
