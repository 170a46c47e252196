package io.zo.problems.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.problems.Discrete;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In every problem with whole variables, simulation, expectations and optimum agree. */
class DiscreteProblemsTest {
  static Stream<Named<ConstrainedModel>> models() {
    return Fixtures.FAMILIES.stream()
        .filter(family -> Discrete.names().contains(family.name()))
        .map(family -> Named.of(family.name(), (ConstrainedModel) family));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("models")
  void sampleMeansMatchTheExpectations(ConstrainedModel model) throws Exception {
    Problem problem = model.create();
    Problem ofLast = problem.optimizing(problem.outputs().get(problem.outputs().size() - 1));
    for (double[] x : List.of(model.solution(), model.start())) {
      Fixtures.sample(ofLast, x).assertMeanIs(model.expectations(x)[problem.outputs().size() - 1]);
    }
  }

  @Test
  void noReorderPolicyIsCheaper() {
    Problem problem = Discrete.problem("reorder");
    assertThat(problem.optimum().orElseThrow()).isCloseTo(35.022, within(5e-4));
    assertThat(least(costWithinLimits(problem), new double[] {0, 1}, new double[] {100, 150}))
        .isEqualTo(problem.optimum().orElseThrow());
  }

  @Test
  void noStaffingWithinTheLimitIsCheaper() {
    Problem problem = Discrete.problem("servers");
    assertThat(least(costWithinLimits(problem), new double[] {19, 11, 6}, Vectors.filled(3, 50)))
        .isEqualTo(problem.optimum().orElseThrow());
    // From Erlang B's recursion, which the model does not use.
    assertThat(problem.trueOutputs(new double[] {22, 13, 7}).orElseThrow()[1])
        .isCloseTo(0.3651670109, within(1e-9));
  }

  @Test
  void noSplitOfTheBuffersLosesLess() {
    Problem problem = Discrete.problem("buffers");
    ToDoubleFunction<double[]> withTheRest =
        four -> {
          double[] x = Arrays.copyOf(four, 5);
          x[4] = 30 - Arrays.stream(four).sum();
          return x[4] < 1 ? Double.POSITIVE_INFINITY : problem.trueValue(x).orElseThrow();
        };
    assertThat(least(withTheRest, Vectors.filled(4, 1), Vectors.filled(4, 26)))
        .isEqualTo(problem.optimum().orElseThrow());
  }

  @Test
  void theClosestVectorIsThatOfAnExhaustiveSearch() {
    var random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      DMatrixRMaj root = DMatrixRMaj.wrap(3, 3, random.doubles(9, -4, 4).toArray());
      DMatrixRMaj form =
          Matrices.plus(
              Matrices.product(Matrices.transposed(root), root), 0.5, CommonOps_DDRM.identity(3));
      double[][] rows = form.get2DData();
      double[] centre = random.doubles(3, -1, 1).toArray();
      ToDoubleFunction<double[]> distance =
          x -> Matrices.quadraticForm(form, Vectors.plus(x, -1, centre));
      assertThat(distance.applyAsDouble(ClosestVector.to(centre, rows)))
          .isEqualTo(least(distance, Vectors.filled(3, -8), Vectors.filled(3, 8)));
    }
  }

  @Test
  void theNoiseOfTheTestFunctionsHasMeanZero() throws Exception {
    for (Problem problem : List.of(Discrete.quadratic(1), Discrete.decades())) {
      Fixtures.sample(problem, problem.start())
          .assertMeanIs(problem.trueValue(problem.start()).orElseThrow());
    }
    assertThat(Discrete.decades().trueValue(new double[] {0.1, 50}).orElseThrow())
        .isCloseTo(4 + 9, within(1e-12));
  }

  @Test
  void refusesAnUnknownModel() {
    assertThatThrownBy(() -> Discrete.problem("server"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("servers");
  }

  private static ToDoubleFunction<double[]> costWithinLimits(Problem problem) {
    List<Limit> limits = Limits.of(problem).stream().toList();
    return x -> {
      double[] outputs = problem.trueOutputs(x).orElseThrow();
      return limits.stream().allMatch(limit -> limit.residual(limit.onOutputs() ? outputs : x) <= 0)
          ? outputs[0]
          : Double.POSITIVE_INFINITY;
    };
  }

  /** Returns the least value over all whole points of a box, which it counts as an odometer. */
  private static double least(ToDoubleFunction<double[]> f, double[] lower, double[] upper) {
    double least = Double.POSITIVE_INFINITY;
    double[] x = lower.clone();
    for (int carry = 0; carry < x.length; ) {
      least = Math.min(least, f.applyAsDouble(x));
      for (carry = 0; carry < x.length && ++x[carry] > upper[carry]; carry++) {
        x[carry] = lower[carry];
      }
    }
    return least;
  }
}
