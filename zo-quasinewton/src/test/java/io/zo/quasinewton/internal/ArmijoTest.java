package io.zo.quasinewton.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Line;
import io.zo.testing.internal.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArmijoTest {
  @Test
  void theFirstStepShrinksWithTheGradientsError() {
    assertThat(smooth().search(new Ray(0, 1, step -> -step))).isEqualTo(1);
    // 1 / (1 + 3)
    Ray noisy = new Ray(3, 1, step -> -step);
    assertThat(smooth().search(noisy)).isEqualTo(0.25);
    assertThat(noisy.trials).containsExactly(0.25);
  }

  @Test
  void halvesUntilTheDecreaseIsEnough() {
    // 5α² − α ≤ −1e-4 α holds up to α = 0.19998.
    Ray ray = new Ray(0, 1, step -> 5 * step * step - step);

    assertThat(smooth().search(ray)).isEqualTo(0.125);
    assertThat(ray.trials).containsExactly(1.0, 0.5, 0.25, 0.125);
  }

  @Test
  void c1AndTauAreSettings() {
    // 1.5α² − α ≤ −0.4α holds up to α = 0.4; at 0.5625 and 0.421875 there is a decrease, but too
    // small.
    Ray ray = new Ray(0, 1, step -> 1.5 * step * step - step);

    assertThat(armijo(false, Map.of("c1", "0.4", "tau", "0.75")).search(ray)).isEqualTo(0.31640625);
  }

  @Test
  void c2ForgivesAnIncreaseOfItsSize() {
    // 0.5e-14 ≤ −1e-4 α + 1e-14 holds up to α = 5e-11, which lies between 2⁻³⁵ and 2⁻³⁴.
    assertThat(smooth().search(new Ray(0, 1, step -> 0.5e-14))).isEqualTo(0x1p-35);
    assertThat(smooth().search(new Ray(0, 1, step -> 2e-14))).isZero();
    assertThat(armijo(false, Map.of("c2", "0")).search(new Ray(0, 1, step -> 0.5e-14))).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, Double.NaN})
  void aTrialThatIsNotFiniteIsRejected(double failure) {
    assertThat(smooth().search(new Ray(0, 1, step -> step > 0.3 ? failure : -step)))
        .isEqualTo(0.25);
  }

  @Test
  void endsWhenXNoLongerMoves() {
    Ray ray = new Ray(0, 1, step -> 1);

    assertThat(smooth().search(ray)).isZero();
    // 1 + 2⁻⁵³ rounds to 1.
    assertThat(ray.trials).hasSize(53).endsWith(0x1p-52);
  }

  @Test
  void endsAtTheOriginWhereEveryStepMoves() {
    // Three quarters of the smallest double rounds back to it.
    Ray ray = new Ray(0, 0, step -> 1);

    assertThat(armijo(false, Map.of("tau", "0.75")).search(ray)).isZero();
  }

  @Test
  void reachesTheTinyStepsThatAHugeGradientNeeds() {
    assertThat(smooth().search(new Ray(0, 0, step -> step > 0x1p-460 ? 1 : -step)))
        .isEqualTo(0x1p-460);
  }

  @Test
  void nonsmoothModeTakesTheMinimumStepEvenUphill() {
    Ray ray = new Ray(0, 1, step -> step);

    assertThat(armijo(true, Map.of()).search(ray)).isEqualTo(1e-8);
    // 2⁻²⁶ = 1.5e-8 is the last halving above it.
    assertThat(ray.trials).hasSize(28).endsWith(0x1p-26, 1e-8);
  }

  @Test
  void nonsmoothModeStaysIfTheMinimumStepFails() {
    assertThat(armijo(true, Map.of()).search(new Ray(0, 1, step -> Double.POSITIVE_INFINITY)))
        .isZero();
  }

  @Property(tries = 100, seed = "3")
  void onAParabolaTheStepIsTheLongestPowerOfTwoThatPasses(
      @ForAll @DoubleRange(min = 1, max = 1e4) double curvature) {
    // cα² − α ≤ −c₁α holds up to (1 − c₁) / c.
    double longest = (1 - 1e-4) / curvature;

    assertThat(smooth().search(new Ray(0, 1, step -> curvature * step * step - step)))
        .isEqualTo(Math.scalb(1.0, Math.getExponent(longest)));
  }

  private static Armijo smooth() {
    return armijo(false, Map.of());
  }

  private static Armijo armijo(boolean nonsmooth, Map<String, String> settings) {
    return Runs.started(new Armijo(), 1, nonsmooth, settings);
  }

  /** The line from x in the direction 1, where the gradient is −1. */
  private static final class Ray implements Line {
    final List<Double> trials = new ArrayList<>();
    private final double gradientError;
    private final double x;
    private final DoubleUnaryOperator change;

    Ray(double gradientError, double x, DoubleUnaryOperator change) {
      this.gradientError = gradientError;
      this.x = x;
      this.change = change;
    }

    @Override
    public double change(double step) {
      trials.add(step);
      assertThat(trials.size()).as("trials").isLessThan(10_000);
      return change.applyAsDouble(step);
    }

    @Override
    public double predictedChange(double step) {
      return -step;
    }

    @Override
    public boolean moves(double step) {
      return x + step != x;
    }

    @Override
    public double relativeGradientError() {
      return gradientError;
    }
  }
}
