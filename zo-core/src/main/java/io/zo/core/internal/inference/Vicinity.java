package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.NormalEquations;
import io.zo.numerics.internal.algebra.PointKey;
import io.zo.numerics.internal.algebra.Rows;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The calls near the answer, and coordinates u in which their points form a round cloud about it,
 * with a root mean square radius of 1.
 */
final class Vicinity {
  /** The vicinity reaches this many times as far as the points that it must hold. Tuned. */
  private static final double MARGIN = 2;

  /** The share of each variance that is added, so that a flat cloud still has a volume. */
  private static final double THICKNESS = 1e-3;

  /** Rounds of trimming and rounding the cloud, as the C-steps of Rousseeuw and Van Driessen. */
  private static final int ROUNDS = 3;

  /** Over this share of a variable's size, a model holds even beyond its calls. A guess. */
  private static final double SMALL_CHANGE = 0.1;

  private final Cloud cloud;
  private final int[] moving;
  private final List<PathBundle> thinned;
  private final double[] spreads;

  /** Row i is the move from the answer for a unit of uᵢ. */
  private double[][] toOffset;

  /** Row i is the change in u for a unit of the i-th moving variable. */
  private double[][] toLocal;

  private Set<Site> sites = Set.of();

  /**
   * Cuts a vicinity from a cloud.
   *
   * @param moving the variables that u stands for; at least one
   * @param held the variables that a call must have at the answer. The rest are ignored
   * @param share of the distinct points that it must hold. Late points have many seeds each, but
   *     only the many earlier ones show the curvature
   */
  Vicinity(Cloud cloud, int[] moving, int[] held, double share) {
    this.cloud = cloud;
    this.moving = moving;
    thinned = PathBundle.thin(cloud.bundles());
    List<Site> candidates =
        thinned.stream()
            .flatMap(bundle -> bundle.sites().stream())
            .distinct()
            .filter(site -> Arrays.stream(held).allMatch(j -> cloud.isAtAnswer(site.x(), j)))
            .toList();
    if (candidates.isEmpty()) {
      throw Unsupported.tooFewCalls();
    }
    double[] scales = Arrays.stream(moving).mapToDouble(cloud::scale).toArray();
    if (Arrays.stream(scales).anyMatch(scale -> scale == 0)) {
      throw Unsupported.tooFewCalls();
    }
    toOffset = Rows.identity(moving.length);
    toLocal = Rows.identity(moving.length);
    for (int i = 0; i < moving.length; i++) {
      toOffset[i][i] = scales[i];
      toLocal[i][i] = 1 / scales[i];
    }
    for (int round = 0; round < ROUNDS; round++) {
      round(trim(candidates, share));
    }
    spreads = Arrays.stream(Rows.transposed(toOffset)).mapToDouble(Vectors::norm).toArray();
  }

  /** Returns the paths within it. Points that differ only in ignored variables count once. */
  List<PathBundle> bundles() {
    return PathBundle.merge(
        thinned.stream()
            .map(
                bundle ->
                    bundle.firstOfEach(sites::contains, site -> new PointKey(offset(site.x()))))
            .filter(bundle -> bundle.size() > 0)
            .toList());
  }

  /** Returns the variables that u stands for. */
  int[] moving() {
    return moving;
  }

  /**
   * Returns how far a model can be trusted in the i-th moving variable, in {@link #scaled} units.
   */
  double reach(int i) {
    return Math.max(1, SMALL_CHANGE * cloud.size(moving[i]) / spreads[i]);
  }

  /** Returns the mean of the spreads, each as a share of its variable's size. */
  double width() {
    return IntStream.range(0, moving.length)
        .mapToDouble(i -> Math.min(1, spreads[i] / cloud.size(moving[i])))
        .average()
        .orElseThrow();
  }

  /** Returns u. */
  double[] local(double[] x) {
    return Rows.combination(offset(x), toLocal);
  }

  /** Returns the move from the answer, with each variable in its own spread. Axes stay axes. */
  double[] scaled(double[] x) {
    double[] offset = offset(x);
    for (int i = 0; i < offset.length; i++) {
      offset[i] /= spreads[i];
    }
    return offset;
  }

  /** Returns the point at u. */
  double[] point(double[] u) {
    double[] offset = Rows.combination(u, toOffset);
    double[] x = cloud.answer().clone();
    for (int i = 0; i < moving.length; i++) {
      x[moving[i]] += offset[i];
    }
    return x;
  }

  /** Returns the row that acts on u as this one acts on a move from the answer. */
  double[] row(double[] onVariables) {
    return Rows.times(toOffset, Arrays.stream(moving).mapToDouble(j -> onVariables[j]).toArray());
  }

  private double[] offset(double[] x) {
    double[] offset = new double[moving.length];
    for (int i = 0; i < offset.length; i++) {
      offset[i] = x[moving[i]] - cloud.answer()[moving[i]];
    }
    return offset;
  }

  /** Keeps the near sites, and returns their distinct points. */
  private double[][] trim(List<Site> candidates, double share) {
    double[] radii = new double[candidates.size()];
    int[] counts = new int[radii.length];
    // Points at exactly the same radius are one point, or its mirror image.
    Map<Double, double[]> points = new LinkedHashMap<>();
    for (int i = 0; i < radii.length; i++) {
      double[] u = local(candidates.get(i).x());
      radii[i] = Vectors.norm(u);
      counts[i] = candidates.get(i).calls().size();
      points.putIfAbsent(radii[i], u);
    }
    double[] distinct = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double edge =
        MARGIN
            * Math.max(
                Samples.quantile(radii, counts, Cloud.SETTLED), Samples.quantile(distinct, share));
    sites = new HashSet<>();
    for (int i = 0; i < radii.length; i++) {
      if (radii[i] <= edge) {
        sites.add(candidates.get(i));
      }
    }
    points.keySet().removeIf(radius -> radius > edge);
    return points.values().toArray(double[][]::new);
  }

  private void round(double[][] points) {
    double[][] scatter = Rows.gram(points);
    for (int i = 0; i < moving.length; i++) {
      scatter[i] = Vectors.times((double) moving.length / points.length, scatter[i]);
      scatter[i][i] *= 1 + THICKNESS;
    }
    NormalEquations root = new NormalEquations(scatter).copy();
    if (!root.factor()) {
      throw Unsupported.tooFewCalls();
    }
    // The scatter is RᵀR, and u becomes R⁻ᵀu.
    toOffset = Rows.product(root.forward(scatter), toOffset);
    toLocal = Rows.transposed(root.forward(Rows.transposed(toLocal)));
  }
}
