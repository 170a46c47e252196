package io.zo.core.internal.inference;

import io.zo.api.internal.Call;
import io.zo.numerics.internal.statistics.Samples;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** Returns a quantile over all calls, of a figure that is given for each site. */
  static double quantileOfCalls(List<Site> sites, double[] figures, double share) {
    int[] ends = new int[figures.length + 1];
    for (int i = 0; i < figures.length; i++) {
      ends[i + 1] = ends[i] + sites.get(i).calls.size();
    }
    double[] byCall = new double[ends[figures.length]];
    for (int i = 0; i < figures.length; i++) {
      Arrays.fill(byCall, ends[i], ends[i + 1], figures[i]);
    }
    return Samples.quantile(byCall, share);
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
