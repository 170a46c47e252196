package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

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
  private final double[] spreads;
  private DMatrixRMaj toOffset;
  private DMatrixRMaj toLocal;
  private List<Call> calls = List.of();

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
    List<Call> candidates =
        cloud.calls().stream()
            .filter(call -> Arrays.stream(held).allMatch(j -> cloud.isAtAnswer(call, j)))
            .toList();
    if (candidates.isEmpty()) {
      throw Unsupported.tooFewCalls();
    }
    double[] scales = Arrays.stream(moving).mapToDouble(cloud::scale).toArray();
    if (Arrays.stream(scales).anyMatch(scale -> scale == 0)) {
      throw Unsupported.tooFewCalls();
    }
    toOffset = CommonOps_DDRM.diag(scales);
    toLocal = CommonOps_DDRM.diag(Arrays.stream(scales).map(scale -> 1 / scale).toArray());
    for (int round = 0; round < ROUNDS; round++) {
      round(trim(candidates, share));
    }
    spreads = new double[moving.length];
    Arrays.setAll(spreads, i -> Vectors.norm(CommonOps_DDRM.extractRow(toOffset, i, null).data));
  }

  List<Call> calls() {
    return calls;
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
    return Matrices.times(toLocal, offset(x));
  }

  /** Returns the move from the answer, with each variable in its own spread. Axes stay axes. */
  double[] scaled(double[] x) {
    double[] offset = offset(x);
    Arrays.setAll(offset, i -> offset[i] / spreads[i]);
    return offset;
  }

  /** Returns the point at u. */
  double[] point(double[] u) {
    double[] offset = Matrices.times(toOffset, u);
    double[] x = cloud.answer().clone();
    for (int i = 0; i < moving.length; i++) {
      x[moving[i]] += offset[i];
    }
    return x;
  }

  /** Returns the row that acts on u as this one acts on a move from the answer. */
  double[] row(double[] onVariables) {
    return Matrices.transposeTimes(
        toOffset, Arrays.stream(moving).mapToDouble(j -> onVariables[j]).toArray());
  }

  private double[] offset(double[] x) {
    double[] offset = new double[moving.length];
    Arrays.setAll(offset, i -> x[moving[i]] - cloud.answer()[moving[i]]);
    return offset;
  }

  /** Keeps the near calls, and returns their distinct points. */
  private List<double[]> trim(List<Call> candidates, double share) {
    double[] radii = new double[candidates.size()];
    // Points at exactly the same radius are one point, or its mirror image.
    Map<Double, double[]> points = new LinkedHashMap<>();
    for (int i = 0; i < radii.length; i++) {
      double[] u = local(candidates.get(i).x());
      radii[i] = Vectors.norm(u);
      points.putIfAbsent(radii[i], u);
    }
    double[] distinct = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double edge =
        MARGIN
            * Math.max(Samples.quantile(radii, Cloud.SETTLED), Samples.quantile(distinct, share));
    calls =
        IntStream.range(0, radii.length)
            .filter(i -> radii[i] <= edge)
            .mapToObj(candidates::get)
            .toList();
    return points.values().stream().filter(u -> Vectors.norm(u) <= edge).toList();
  }

  private void round(List<double[]> points) {
    DMatrixRMaj rows = new DMatrixRMaj(points.toArray(double[][]::new));
    DMatrixRMaj scatter =
        CommonOps_DDRM.multTransA((double) moving.length / points.size(), rows, rows, null);
    for (int i = 0; i < moving.length; i++) {
      scatter.set(i, i, (1 + THICKNESS) * scatter.get(i, i));
    }
    toOffset =
        CommonOps_DDRM.mult(
            toOffset, Matrices.cholesky(scatter).orElseThrow(Unsupported::tooFewCalls), null);
    toLocal = CommonOps_DDRM.mult(Matrices.whitener(scatter).orElseThrow(), toLocal, null);
  }
}
