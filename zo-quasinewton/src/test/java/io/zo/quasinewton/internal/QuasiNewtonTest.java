package io.zo.quasinewton.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.CurvaturePair;
import io.zo.api.HessianApproximation;
import io.zo.api.InvalidInputException;
import io.zo.api.Vectors;
import io.zo.testing.internal.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both BFGS plugins against the textbook update, written out with dense matrices. */
class QuasiNewtonTest {
  @Test
  void onePairByHand() {
    // s = (1, 0), y = (2, 1): ρ = 1/2, H₀ = (2/5) I, V = I − ρ y sᵀ = [0 0; −1/2 1].
    // H = (2/5) VᵀV + ρ s sᵀ = (2/5) [1/4 −1/2; −1/2 1] + [1/2 0; 0 0] = [0.6 −0.2; −0.2 0.4].
    for (HessianApproximation hessian : List.of(lbfgs(2, 10), bfgs(2))) {
      hessian.update(CurvaturePair.of(new double[] {1, 0}, new double[] {2, 1}));

      assertClose(hessian.multiply(new double[] {1, 0}), new double[] {0.6, -0.2});
      assertClose(hessian.multiply(new double[] {0, 1}), new double[] {-0.2, 0.4});
    }
  }

  @Test
  void beforeAnyPairTheModelIsTheIdentity() {
    assertIs(lbfgs(3, 10), identity(3, 1));
    assertIs(bfgs(3), identity(3, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8, 100})
  void lbfgsIsTheDenseUpdateOverItsNewestPairsScaledByTheLast(int memory) {
    List<CurvaturePair> pairs = pairs(1, 5, 8);
    HessianApproximation hessian = lbfgs(5, memory);
    for (int count = 1; count <= pairs.size(); count++) {
      CurvaturePair newest = pairs.get(count - 1);
      hessian.update(newest);

      assertIs(hessian, dense(newest, pairs.subList(Math.max(0, count - memory), count)));
    }
  }

  @Property(tries = 50, seed = "1")
  void bfgsIsTheDenseUpdateOverAllPairsScaledByTheFirst(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int dimension,
      @ForAll @IntRange(min = 1, max = 15) int count) {
    List<CurvaturePair> pairs = pairs(seed, dimension, count);
    HessianApproximation hessian = bfgs(dimension);
    pairs.forEach(hessian::update);

    assertIs(hessian, dense(pairs.get(0), pairs));
  }

  @Property(tries = 50, seed = "2")
  void theNewestPairSatisfiesTheSecantEquation(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int dimension,
      @ForAll @IntRange(min = 1, max = 10) int memory) {
    for (HessianApproximation hessian : List.of(lbfgs(dimension, memory), bfgs(dimension))) {
      for (CurvaturePair pair : pairs(seed, dimension, 8)) {
        hessian.update(pair);

        assertClose(hessian.multiply(pair.gradientChange()), pair.step());
      }
    }
  }

  @Test
  void aGradientChangeWhoseSquareOverflowsIsLearned() {
    double[] s = {1, 0};
    double[] y = {2e200, 1e200};
    for (HessianApproximation hessian : List.of(lbfgs(2, 10), bfgs(2))) {
      hessian.update(CurvaturePair.of(s, y));

      assertClose(hessian.multiply(y), s);
    }
  }

  @Test
  void bfgsRefusesAMatrixThatWouldFillTheHeap() {
    assertThatThrownBy(() -> bfgs(100_000))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("use lbfgs");
  }

  private static HessianApproximation lbfgs(int dimension, int memory) {
    return Runs.started(new Lbfgs(), dimension, false, Map.of("memory", Integer.toString(memory)));
  }

  private static HessianApproximation bfgs(int dimension) {
    return Runs.started(new Bfgs(), dimension, false, Map.of());
  }

  /** Each pair has its own curvature, so that forgetting one changes the result. */
  private static List<CurvaturePair> pairs(long seed, int dimension, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    List<CurvaturePair> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] s = random.doubles(dimension, -1, 1).toArray();
      pairs.add(
          CurvaturePair.of(
              s, Arrays.stream(s).map(entry -> entry * random.nextDouble(0.2, 5)).toArray()));
    }
    return pairs;
  }

  /**
   * H ← Vᵀ H V + ρ s sᵀ with V = I − ρ y sᵀ, from (yᵀs / yᵀy) I (Nocedal and Wright, 6.17 and
   * 6.20).
   */
  private static double[][] dense(CurvaturePair scaling, List<CurvaturePair> pairs) {
    int n = scaling.step().length;
    double[] change = scaling.gradientChange();
    double[][] h = identity(n, Vectors.dot(change, scaling.step()) / Vectors.dot(change, change));
    for (CurvaturePair pair : pairs) {
      double[] s = pair.step();
      double[] y = pair.gradientChange();
      double rho = 1 / Vectors.dot(y, s);
      double[][] v = identity(n, 1);
      double[][] next = new double[n][n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          v[i][j] -= rho * y[i] * s[j];
        }
      }
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          next[i][j] = rho * s[i] * s[j];
          for (int k = 0; k < n; k++) {
            for (int l = 0; l < n; l++) {
              next[i][j] += v[k][i] * h[k][l] * v[l][j];
            }
          }
        }
      }
      h = next;
    }
    return h;
  }

  private static double[][] identity(int n, double scale) {
    double[][] matrix = new double[n][n];
    for (int j = 0; j < n; j++) {
      matrix[j][j] = scale;
    }
    return matrix;
  }

  private static void assertIs(HessianApproximation hessian, double[][] symmetric) {
    double[][] axes = identity(symmetric.length, 1);
    for (int j = 0; j < axes.length; j++) {
      assertClose(hessian.multiply(axes[j]), symmetric[j]);
    }
  }

  private static void assertClose(double[] actual, double[] expected) {
    assertThat(actual).containsExactly(expected, within(1e-11));
  }
}
