package io.zo.problems.internal;

import static io.zo.problems.internal.Fixtures.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What zo relies on in every objective. */
class ObjectiveContractTest {
  static Stream<String> names() {
    return Fixtures.FAMILIES.stream().map(ProblemFamily::name);
  }

  @Property(tries = 25, seed = "1")
  void aReusedPathGivesTheBitsOfEvaluate(
      @ForAll @IntRange(min = 1) int seed, @ForAll @DoubleRange(min = -2, max = 2) double shift)
      throws Exception {
    for (String name : names().toList()) {
      for (String noise : noisesOf(name)) {
        Problem problem = problem(name, Map.of("noise", noise, "sigma", 0.1));
        Objective.SamplePath path = problem.objective().prepare(seed);
        double[] moved = Arrays.stream(problem.start()).map(value -> value + shift).toArray();
        for (double[] x : new double[][] {moved, problem.start(), moved}) {
          assertThat(Double.doubleToLongBits(path.at(x)))
              .as("%s with %s", name, noise)
              .isEqualTo(Double.doubleToLongBits(problem.objective().evaluate(x, seed)));
        }
      }
    }
  }

  @Property(tries = 50, seed = "2")
  void neighbouringSeedsGiveDifferentValues(@ForAll @IntRange(min = 2) int seed) throws Exception {
    Problem problem = problem("heart8ls", Map.of("noise", "abs-normal"));
    assertThat(problem.objective().evaluate(problem.start(), seed))
        .isNotEqualTo(problem.objective().evaluate(problem.start(), seed - 1));
  }

  @ParameterizedTest
  @MethodSource("names")
  void survivesSerialization(String name) throws Exception {
    Problem problem = problem(name, Map.of("noise", noisesOf(name).get(2)));
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(problem.objective());
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((Objective) in.readObject()).evaluate(problem.start(), 5))
          .isEqualTo(problem.objective().evaluate(problem.start(), 5));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void threadsDoNotChangeTheValues(String name) {
    Problem problem = problem(name, Map.of("noise", noisesOf(name).get(1)));
    assertThat(problem.isThreadSafe()).isTrue();
    assertThat(values(problem, IntStream.range(1, 200).parallel()))
        .isEqualTo(values(problem, IntStream.range(1, 200)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void refusesAPointOfTheWrongSize(String name) {
    Problem problem = problem(name, Map.of());
    double[] tooShort = new double[problem.dimension() - 1];
    assertThatThrownBy(() -> problem.objective().evaluate(tooShort, 1))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> problem.trueValue(tooShort)).isInstanceOf(InvalidInputException.class);
  }

  private static List<String> noisesOf(String name) {
    return name.equals("bowl")
        ? List.of("ripple", "abs-independent", "lognormal-independent")
        : Noise.words();
  }

  private static double[] values(Problem problem, IntStream seeds) {
    return seeds
        .mapToDouble(
            seed -> {
              try {
                return problem
                    .objective()
                    .evaluate(
                        Arrays.stream(problem.start()).map(value -> value + 1e-4 * seed).toArray(),
                        seed);
              } catch (Exception e) {
                throw new AssertionError(e);
              }
            })
        .toArray();
  }
}
