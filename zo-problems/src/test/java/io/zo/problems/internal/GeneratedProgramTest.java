package io.zo.problems.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks each optimum from the outputs alone, knowing nothing of how it was built. */
class GeneratedProgramTest {
  /** The gradient of a limit or bound c ≤ 0 that binds. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Normal(double[] gradient, boolean equality) {}

  static IntStream instances() {
    return IntStream.rangeClosed(1, 42);
  }

  @ParameterizedTest
  @MethodSource("instances")
  void theSolutionMeetsTheKarushKuhnTuckerConditions(int instance) {
    NonlinearProgram program = GeneratedProgram.program(instance);
    Problem problem = program.problem();
    double[] x = program.solution();
    List<Normal> normals = new ArrayList<>();
    for (Limit limit : Limits.of(problem)) {
      ToDoubleFunction<double[]> excess = at -> limit.residual(outputs(problem, at));
      if (excess.applyAsDouble(x) == 0) {
        normals.add(new Normal(gradient(excess, x), limit.equality()));
      } else {
        assertThat(limit.equality()).isFalse();
        assertThat(excess.applyAsDouble(x)).isNegative();
      }
    }
    for (int j : IntStream.range(0, x.length).filter(j -> Math.abs(x[j]) == 1).toArray()) {
      normals.add(new Normal(gradient(at -> x[j] * at[j], x), false));
    }
    double[] slope = gradient(at -> outputs(problem, at)[0], x);

    assertThat(problem.box().clamp(x)).isEqualTo(x);
    assertThat(outputs(problem, x)[0]).isCloseTo(problem.optimum().orElseThrow(), within(1e-14));
    assertThat(normals).hasSizeBetween(1, x.length);
    assertThat(Vectors.norm(slope)).isGreaterThan(0.1);
    assertThat(Vectors.norm(unbalanced(slope, normals))).isLessThan(1e-6);
  }

  @Test
  void noAllowedPointOfTheBoxBeatsTheOptimum() {
    Random random = new Random(1);
    int allowed = 0;
    for (int instance : instances().toArray()) {
      NonlinearProgram program = GeneratedProgram.program(instance);
      Problem problem = program.problem();
      List<Limit> limits = Limits.of(problem);
      for (int trial = 0; trial < 300; trial++) {
        double[] far = random.doubles(problem.dimension(), -1, 1).toArray();
        double[] y =
            outputs(problem, Vectors.between(program.solution(), far, random.nextDouble()));
        if (limits.stream().allMatch(limit -> !limit.equality() && limit.residual(y) <= 0)) {
          allowed++;
          assertThat(y[0]).isGreaterThan(problem.optimum().orElseThrow());
        }
      }
    }
    assertThat(allowed).isGreaterThan(300);
  }

  @Test
  void theSizesGoFromTwoToFifteenAndBeginAgain() {
    assertThat(IntStream.of(1, 14, 15).map(n -> GeneratedProgram.program(n).problem().dimension()))
        .containsExactly(2, 15, 2);
  }

  /** Returns the least ∇f + Σ λ ∇c, by coordinate descent with λ ≥ 0 but for equalities. */
  private static double[] unbalanced(double[] slope, List<Normal> normals) {
    double[] rest = slope.clone();
    double[] multipliers = new double[normals.size()];
    for (int sweep = 0; sweep < 100_000 && Vectors.norm(rest) > 1e-7; sweep++) {
      for (int i = 0; i < multipliers.length; i++) {
        double[] normal = normals.get(i).gradient();
        double free = multipliers[i] - Vectors.dot(rest, normal) / Vectors.dot(normal, normal);
        double next = normals.get(i).equality() ? free : Math.max(0, free);
        Vectors.addTo(rest, next - multipliers[i], normal);
        multipliers[i] = next;
      }
    }
    return rest;
  }

  private static double[] gradient(ToDoubleFunction<double[]> function, double[] x) {
    double[] gradient = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      for (int side : new int[] {1, -1}) {
        double[] moved = x.clone();
        moved[j] += side * 1e-6;
        gradient[j] += side * function.applyAsDouble(moved) / 2e-6;
      }
    }
    return gradient;
  }

  private static double[] outputs(Problem problem, double[] x) {
    return problem.trueOutputs(x).orElseThrow();
  }
}
