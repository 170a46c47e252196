package io.zo.auto.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Box;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParabolaTest {
  @ParameterizedTest
  @CsvSource({"0.5, -0.5", "0.3, -0.1", "0.25, 0.5", "-2, -0.01"})
  void isExactOnAnyTwoOffsets(double a, double b) {
    DoubleUnaryOperator f = t -> 7 - 3 * t + 2.5 * t * t;

    Parabola shape = Parabola.through(7, a, f.applyAsDouble(a), b, f.applyAsDouble(b));

    assertThat(shape.slope()).isCloseTo(-3, within(1e-11));
    assertThat(shape.curvature()).isCloseTo(5, within(1e-11));
  }

  @Test
  void measuresDistancesAndEffects() {
    Parabola shape = new Parabola(-3, 5);

    assertThat(shape.vertexDistance()).isEqualTo(0.6);
    assertThat(shape.effectOver(2)).isEqualTo(16);
    assertThat(shape.distanceFor(16)).isCloseTo(2, within(1e-14));
  }

  @Test
  void probesGoAtMostHalfOfTheWayToABound() {
    Box box = Box.of(new double[] {0}, new double[] {10});

    assertThat(Parabola.offsets(5, 1, box, 0)).containsExactly(1, -1);
    assertThat(Parabola.offsets(0.5, 1, box, 0)).containsExactly(0.75, -0.25);
    assertThat(Parabola.offsets(10, 1, box, 0)).containsExactly(-0.5, -1);
  }
}
