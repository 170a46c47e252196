package io.zo.core.internal.inference;

import io.zo.api.Box;
import io.zo.api.internal.Call;
import io.zo.numerics.internal.algebra.PointKey;
import io.zo.numerics.internal.statistics.Samples;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The calls that did not fail, and how far from the answer they took each variable. */
final class Cloud {
  /** A variable that stayed within this share of its reach was only differenced, never moved. */
  static final double STILL = 1e-5;

  /** A search makes at least this share of its calls near its answer. A guess. */
  static final double SETTLED = 0.75;

  /** The first scale of a variable that stood still, as a share of its reach. A guess. */
  private static final double NEARBY = 1e-2;

  private final List<Site> sites;
  private final List<PathBundle> bundles;
  private final double[] answer;
  private final double[] reach;
  private final double[] usual;
  private final double[] sizes;

  Cloud(List<Call> calls, double[] answer, double[] start, Box box) {
    Map<PointKey, Site> byLatestBatch = new LinkedHashMap<>(calls.size(), 0.75f, true);
    Function<double[], Site> find =
        x -> byLatestBatch.computeIfAbsent(new PointKey(x), key -> new Site(x));
    // The seeds of a batch share its arrays, so most calls need no look at their coordinates.
    IdentityHashMap<double[], Site> byArray = new IdentityHashMap<>(calls.size());
    Map<Integer, PathBundle.Visits> bySeed = new LinkedHashMap<>();
    for (Call call : calls) {
      Site site = byArray.computeIfAbsent(call.x(), find);
      site.add(call);
      bySeed.computeIfAbsent(call.seed(), seed -> new PathBundle.Visits()).add(site, call);
    }
    sites = List.copyOf(byLatestBatch.values());
    bundles = PathBundle.of(bySeed.values());
    this.answer = answer;
    reach = new double[answer.length];
    usual = new double[answer.length];
    sizes = new double[answer.length];
    int[] counts = sites.stream().mapToInt(site -> site.calls().size()).toArray();
    double[][] distances = new double[answer.length][sites.size()];
    for (int i = 0; i < counts.length; i++) {
      double[] x = sites.get(i).x();
      for (int j = 0; j < x.length; j++) {
        distances[j][i] = Math.abs(x[j] - answer[j]);
        reach[j] = Math.max(reach[j], distances[j][i]);
      }
    }
    for (int j = 0; j < answer.length; j++) {
      usual[j] = Samples.quantile(distances[j], counts, SETTLED);
      double stated = Math.max(Math.abs(answer[j]), Math.abs(answer[j] - start[j]));
      sizes[j] = Math.min(box.upper(j) - box.lower(j), stated > 0 ? stated : 1);
      reach[j] = Math.min(sizes[j], reach[j]);
    }
  }

  /** Returns the sites, in the order of their latest batches. */
  List<Site> sites() {
    return sites;
  }

  /** Returns the paths, in which a point counts once on a seed. */
  List<PathBundle> bundles() {
    return bundles;
  }

  double[] answer() {
    return answer;
  }

  /** Returns the size of a large change in a variable, going by its start, answer and bounds. */
  double size(int variable) {
    return sizes[variable];
  }

  /** Returns a first scale for a variable: how far from the answer the settled calls took it. */
  double scale(int variable) {
    return isStill(variable) ? NEARBY * reach[variable] : usual[variable];
  }

  /** Tells whether the search left a variable where it is: on a bound, or settled without noise. */
  boolean isStill(int variable) {
    return usual[variable] <= STILL * reach[variable];
  }

  /** Tells whether a point has a variable at the answer, but for a finite difference. */
  boolean isAtAnswer(double[] x, int variable) {
    return Math.abs(x[variable] - answer[variable]) <= STILL * reach[variable];
  }
}
