package io.zo.core.auto;

import static io.zo.core.auto.Trials.at;
import static io.zo.core.auto.Verdicts.reach;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.api.Slot;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.SolverBuilder;
import io.zo.core.support.Contender;
import io.zo.core.support.Objectives;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of {@code auto} do not depend on each other. */
class PartsTest {
  static Stream<Arguments> swaps() {
    return Stream.<Slot<?>>of(
            Slot.ESTIMATOR, Slot.MEMORY, Slot.SAMPLE_SIZE_TEST, Slot.HESSIAN, Slot.LINE_SEARCH)
        .flatMap(
            slot ->
                Contender.CATALOG.all(slot.type()).stream()
                    .map(plugin -> Arguments.of(slot, plugin.name())));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{1}")
  @MethodSource("swaps")
  void autoConvergesWithAnyOnePartSwapped(Slot<?> slot, String name) {
    SolverBuilder builder = Contender.builderOf("auto").use(slot, name);

    solvesANoisyQuadratic(name.equals("constant") ? builder.set("constant.step", 0.3) : builder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fd-norm", "fd-ipqn"})
  void eachPartWorksAmongThePapers(String recipe) {
    solvesANoisyQuadratic(Contender.builderOf(recipe).estimator("adaptive-difference"));
    solvesANoisyQuadratic(Contender.builderOf(recipe).memory("pooled"));
    solvesANoisyQuadratic(Contender.builderOf(recipe).sampleSizeTest("planned"));
    solvesANoisyQuadratic(Contender.builderOf(recipe).hessian("scaled-bfgs"));
    solvesANoisyQuadratic(Contender.builderOf(recipe).lineSearch("interpolating"));
  }

  private static void solvesANoisyQuadratic(SolverBuilder builder) {
    Solver solver = builder.build().budget(4_000);
    for (double[] start : List.of(at(0, 0, 0), at(5, -2, 3))) {
      Problem problem = Problem.minimize(Objectives::noisyBowl).from(start);

      List<Result> results =
          IntStream.range(0, 5).mapToObj(seed -> solver.seed(seed).solve(problem)).toList();
      reach(results, Objectives::bowl, 0.05);
      assertThat(Trials.median(results, Objectives::bowl)).isLessThan(0.005);
    }
  }
}
