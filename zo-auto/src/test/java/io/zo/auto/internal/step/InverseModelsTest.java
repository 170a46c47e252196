package io.zo.auto.internal.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.CurvaturePair;
import io.zo.api.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InverseModelsTest {
  private static final double[] DIAGONAL = {1, 0.1, 5, 2, 0.5};
  private static final int SIZE = DIAGONAL.length;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 12})
  void bothAreTextbookBfgsFromTheLatestScale(int count) {
    SplittableRandom random = new SplittableRandom(count);
    InverseModel dense = new DenseInverse(DIAGONAL);
    InverseModel limited = new LimitedInverse(DIAGONAL);
    List<CurvaturePair> pairs = new ArrayList<>();
    double scale = 1;
    for (int i = 0; i < count; i++) {
      double[] s = random.doubles(SIZE, -1, 1).toArray();
      double[] y = Arrays.stream(s).map(entry -> entry * random.nextDouble(0.5, 4)).toArray();
      scale = random.nextDouble(0.1, 10);
      pairs.add(CurvaturePair.of(s, y));
      dense.update(pairs.get(i), scale);
      limited.update(pairs.get(i), scale);
    }

    double[][] textbook = new double[SIZE][SIZE];
    for (int j = 0; j < SIZE; j++) {
      textbook[j][j] = scale * DIAGONAL[j];
    }
    for (CurvaturePair pair : pairs) {
      textbook = updated(textbook, pair);
    }
    for (int j = 0; j < SIZE; j++) {
      double[] axis = new double[SIZE];
      axis[j] = 1;
      assertThat(dense.multiply(axis)).containsExactly(textbook[j], within(1e-11));
      assertThat(limited.multiply(axis)).containsExactly(textbook[j], within(1e-11));
    }
  }

  /** Returns V H Vᵀ + ρ s sᵀ with V = I − ρ s yᵀ, entry by entry. */
  private static double[][] updated(double[][] inverse, CurvaturePair pair) {
    double[] s = pair.step();
    double[] y = pair.gradientChange();
    double rho = 1 / Vectors.dot(s, y);
    double[][] v = new double[SIZE][];
    for (int i = 0; i < SIZE; i++) {
      v[i] = Vectors.times(-rho * s[i], y);
      v[i][i] += 1;
    }
    double[][] next = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        next[i][j] = rho * s[i] * s[j];
        for (int k = 0; k < SIZE; k++) {
          next[i][j] += v[i][k] * Vectors.dot(inverse[k], v[j]);
        }
      }
    }
    return next;
  }
}
