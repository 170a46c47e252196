package io.zo.text.internal.statement;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Σ aᵢ vᵢ + constant. A name whose terms cancel stays, with a coefficient of 0. */
record LinearForm(Map<Integer, Double> coefficients, double constant) {
  static LinearForm ofNumber(double value) {
    return new LinearForm(Map.of(), value);
  }

  static LinearForm ofName(int index) {
    return new LinearForm(Map.of(index, 1.0), 0);
  }

  boolean isConstant() {
    return coefficients.isEmpty();
  }

  boolean isFinite() {
    return Double.isFinite(constant) && coefficients.values().stream().allMatch(Double::isFinite);
  }

  LinearForm plus(LinearForm other) {
    Map<Integer, Double> sum = new HashMap<>(coefficients);
    other.coefficients.forEach((index, amount) -> sum.merge(index, amount, Double::sum));
    return new LinearForm(sum, constant + other.constant);
  }

  LinearForm times(double factor) {
    return map(amount -> amount * factor);
  }

  LinearForm dividedBy(double divisor) {
    return map(amount -> amount / divisor);
  }

  private LinearForm map(DoubleUnaryOperator change) {
    Map<Integer, Double> changed = new HashMap<>(coefficients);
    changed.replaceAll((index, amount) -> change.applyAsDouble(amount));
    return new LinearForm(changed, change.applyAsDouble(constant));
  }
}
