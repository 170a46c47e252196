package io.zo.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Quadratic;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermsTest {
  private final Random random = new Random(4);

  @Test
  void areAWholeQuadraticUpToTwentyVariablesAndFewBeyond() {
    assertThat(Terms.count(20)).isEqualTo(21 * 22 / 2);
    assertThat(Terms.areComplete(20)).isTrue();
    assertThat(Terms.areComplete(21)).isFalse();
    assertThat(Terms.count(200)).isEqualTo(1 + 200 + 200 + 199);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 20, 40})
  void coefficientsAndTheirQuadraticAreOneFunction(int dimension) {
    Terms terms = new Terms(dimension, List.of(Matrices.gaussian(dimension, random)), random);
    double[] coefficients = Matrices.gaussian(Terms.count(dimension), random);
    double[] u = Matrices.gaussian(dimension, random);

    Quadratic quadratic = terms.toQuadratic(coefficients);

    assertThat(quadratic.level() + quadratic.change(u))
        .isCloseTo(Vectors.dot(coefficients, terms.at(u)), within(1e-9));
  }

  @Test
  void theLatestMoveLeadsWhenTermsAreFew() {
    double[] move = Matrices.orthonormal(Matrices.gaussian(40, random), List.of());
    Terms terms = new Terms(40, List.of(move), random);

    assertThat(terms.at(move)[terms.firstSquare()]).isCloseTo(0.5, within(1e-9));
  }
}
