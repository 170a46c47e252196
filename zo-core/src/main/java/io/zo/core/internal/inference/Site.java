package io.zo.core.internal.inference;

import io.zo.api.internal.Call;
import java.util.ArrayList;
import java.util.List;

/**
 * A point, and the calls made at it. A run may have a hundred calls to a point, so what depends on
 * the point alone is worked out by site. Each point has one, and sites are compared by identity.
 */
final class Site {
  private final double[] x;
  private final List<Call> calls = new ArrayList<>(1);

  Site(double[] x) {
    this.x = x;
  }

  double[] x() {
    return x;
  }

  List<Call> calls() {
    return calls;
  }

  void add(Call call) {
    calls.add(call);
  }
}
