package io.zo.core.loop;

import static io.zo.core.support.Contender.CATALOG;
import static io.zo.core.support.Objectives.bowl;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Plugin;
import io.zo.api.Problem;
import io.zo.api.Slot;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.SolverBuilder;
import io.zo.core.support.Objectives;
import io.zo.core.support.Recorder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every stock plugin works with every other. None has a reason to refuse this problem. */
@Timeout(60)
class CombinationsTest {
  static Stream<List<String>> combinations() {
    Stream<List<String>> combinations = Stream.of(List.of());
    for (Slot<?> slot : slots()) {
      List<String> names = CATALOG.all(slot.type()).stream().map(Plugin::name).toList();
      assertThat(names).as("plugins for %s", slot).isNotEmpty();
      combinations =
          combinations.flatMap(
              chosen ->
                  names.stream()
                      .map(name -> Stream.concat(chosen.stream(), Stream.of(name)).toList()));
    }
    return combinations;
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @MethodSource("combinations")
  void descendsWithinBounds(List<String> names) {
    SolverBuilder builder = Solver.builder(CATALOG);
    for (int i = 0; i < names.size(); i++) {
      builder.use(slots().get(i), names.get(i));
    }
    if (names.contains("constant")) {
      builder.set("constant.step", 0.1);
    }
    Recorder recorder = new Recorder(Objectives::noisyBowl);
    Problem problem =
        Problem.minimize(recorder)
            .from(5, -2, 4)
            .within(new double[] {-5, -5, 2}, Vectors.filled(3, 5));

    Result result = builder.build().budget(1_500).solve(problem);

    assertThat(result.status()).as("%s", result).isIn(Status.BUDGET, Status.CONVERGED);
    assertThat(result.evaluations()).isEqualTo(recorder.count()).isLessThanOrEqualTo(1_500);
    assertThat(recorder.coordinate(2)).allMatch(x -> x >= 2 && x <= 5);
    // From 34 at the start toward 1 at the optimum.
    assertThat(bowl(result.x())).as("%s", result).isLessThan(3);
  }

  private static List<Slot<?>> slots() {
    return List.of(
        Slot.ESTIMATOR, Slot.MEMORY, Slot.SAMPLE_SIZE_TEST, Slot.HESSIAN, Slot.LINE_SEARCH);
  }
}
