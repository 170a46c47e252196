package io.zo.core.internal.inference;

import io.zo.api.internal.Call;

/**
 * A limit on outputs that may hold the optimum.
 *
 * @param column its place among a call's residuals
 * @param price its Lagrange multiplier, or 0 if unknown
 */
public record OutputLimit(int column, boolean equality, double price) {
  double residual(Call call) {
    return call.residuals()[column];
  }
}
