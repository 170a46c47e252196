package io.zo.auto.internal.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Line;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolatingSearchTest {
  private final InterpolatingSearch search = new InterpolatingSearch();
  private long budget = 100;
  private long spent;

  InterpolatingSearchTest() {
    Oracle oracle =
        stub(
            Oracle.class,
            (proxy, method, arguments) ->
                method.getName().equals("spent") ? spent : budget - spent);
    search.start(stub(RunContext.class, (proxy, method, arguments) -> oracle));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.2, 0.45, 0.6, 2.5, 4})
  void landsOnTheVertexOfAParabola(double vertex) {
    assertThat(search.search(line(step -> step * step / (2 * vertex) - step)))
        .isCloseTo(vertex, within(1e-12));
  }

  @Test
  void spendsOneTrialOnAStepThatIsNearlyRight() {
    assertThat(search.search(line(step -> step * step / 2.2 - step))).isEqualTo(1);
    assertThat(spent).isEqualTo(1);
  }

  @Test
  void keepsTheStepInHandWhenTheBudgetEnds() {
    budget = 2;

    assertThat(search.search(line(step -> -step))).isEqualTo(4);
    assertThat(spent).isEqualTo(2);
  }

  @Test
  void lengthensOnAStraightLineThatTheSlopeKeepsOverrating() {
    Line ridge = line(step -> Math.abs(step - 30) / 2 - 15);

    assertThat(search.search(ridge)).isEqualTo(1);
    assertThat(search.search(ridge)).isEqualTo(32);
  }

  /** Returns a line whose predicted slope is −1. */
  private Line line(DoubleUnaryOperator change) {
    return new Line() {
      @Override
      public double change(double step) {
        spent++;
        return change.applyAsDouble(step);
      }

      @Override
      public double predictedChange(double step) {
        return -step;
      }

      @Override
      public boolean moves(double step) {
        return step > 0;
      }

      @Override
      public double relativeGradientError() {
        return 0;
      }
    };
  }

  private static <T> T stub(Class<T> type, InvocationHandler answers) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, answers));
  }
}
