package io.zo.core.internal.confirmation;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The test for a smooth path: Newton's step, on the variables that no bound holds, promises next to
 * nothing. The Hessian is measured again along its own axes until it is well conditioned there, so
 * a narrow valley cannot hide in its errors.
 */
final class NewtonTest {
  /** The gain that may be left, as a share of the scale. */
  static final double TOLERANCE = 1e-8;

  /** The least eigenvalue, beside a unit diagonal, that errors of one per cent leave positive. */
  private static final double WELL_CONDITIONED = 0.05;

  /** Each pass resolves four or more orders of the condition number. */
  private static final int PASSES = 4;

  /** Up to this many variables the Hessian, at d (d − 1) calls, is always measured. */
  private static final int FEW = 30;

  /** Beyond this many it never is: it would take over 90,000 calls a pass. */
  private static final int MANY = 300;

  /** The condition number that is allowed for where the Hessian is not measured. A guess. */
  private static final double UNSEEN_CONDITION = 1e4;

  /** A bound holds a variable whose slope is at least this share of its bend. A guess. */
  private static final double HELD = 0.1;

  /** Slopes add up to within this share on a smooth path; third derivatives leave about 1e-4. */
  private static final double ADDITIVE = 1e-3;

  private final LocalPath path;
  private final Precision precision;
  private final Sections sections;

  NewtonTest(LocalPath path, Precision precision) {
    this.path = path;
    this.precision = precision;
    sections = new Sections(path, precision);
  }

  Evidence run() {
    Section[] axes = sections.along(path.dimension(), this::axis);
    if (Arrays.stream(axes).anyMatch(Section::hasFailed)) {
      return Evidence.EDGE;
    }
    int[] acting = IntStream.range(0, axes.length).filter(j -> !isIdle(axes[j])).toArray();
    if (acting.length == 0) {
      return Evidence.FLAT;
    }
    int[] held = Arrays.stream(acting).filter(j -> !axes[j].twoSided()).toArray();
    int[] free = Arrays.stream(acting).filter(j -> axes[j].twoSided()).toArray();
    if (!areHeld(held, axes)) {
      return Evidence.KINK;
    }
    Section[] found = Arrays.stream(free).mapToObj(j -> axes[j]).toArray(Section[]::new);
    if (!Arrays.stream(found).allMatch(this::isParabolic)) {
      return Evidence.KINK;
    }
    double alongAxes =
        Arrays.stream(found).mapToDouble(s -> s.slope() / s.bend() * s.slope() / 2).sum();
    if (free.length == 0
        || (free.length > FEW && alongAxes <= precision.tolerance(TOLERANCE / UNSEEN_CONDITION))) {
      return Evidence.MINIMUM;
    }
    if (free.length > MANY) {
      return Evidence.ILL_CONDITIONED;
    }
    return whiten(Arrays.stream(free).mapToObj(this::axis).toList(), found);
  }

  /** Tells whether the path rises away from these bounds, one by one and together. */
  private boolean areHeld(int[] held, Section[] axes) {
    double[] inward = new double[axes.length];
    double[] onto = new double[axes.length];
    double slopes = 0;
    for (int j : held) {
      if (!(axes[j].slope() > HELD * Math.abs(axes[j].bend()) + 7 * precision.error())) {
        return false;
      }
      inward[j] = axes[j].step();
      onto[j] = -axes[j].step();
      slopes += axes[j].slope();
    }
    if (held.length == 0) {
      return true;
    }
    // The last probe finds the gain in any room that is left before the bounds.
    double[][] probes = {inward, Vectors.times(Section.NEAR, inward), onto};
    double[] changes = path.changes(probes.length, k -> probes[k]);
    double together = new Section(1, false, changes[0], 0, changes[1], 0).slope();
    return Math.abs(together - slopes)
        <= ADDITIVE * slopes + 7 * (held.length + 1) * precision.error();
  }

  private Evidence whiten(List<double[]> axes, Section[] alongAxes) {
    List<double[]> directions = axes;
    Section[] found = alongAxes;
    for (int pass = 0; pass < PASSES && found.length > 0; pass++) {
      QuadraticModel model = QuadraticModel.measure(path, directions, found);
      if (!model.isFinite()) {
        return Evidence.EDGE;
      }
      if (model.leastEigenvalue() >= WELL_CONDITIONED) {
        double gain = -path.change(model.newtonStep());
        double tolerance = precision.tolerance(TOLERANCE);
        return model.promisedGain() <= tolerance
            ? Evidence.MINIMUM
            : gain > Math.max(tolerance, model.promisedGain() / 2) ? Evidence.SLOPE : Evidence.KINK;
      }
      List<double[]> principal = model.principalAxes();
      Section[] next = sections.along(principal.size(), principal::get);
      int[] acting = IntStream.range(0, next.length).filter(k -> !isIdle(next[k])).toArray();
      directions = Arrays.stream(acting).mapToObj(principal::get).toList();
      found = Arrays.stream(acting).mapToObj(k -> next[k]).toArray(Section[]::new);
      if (!Arrays.stream(found).allMatch(this::isParabolic)) {
        return Evidence.KINK;
      }
    }
    return Evidence.ILL_CONDITIONED;
  }

  private boolean isIdle(Section section) {
    return section.magnitude() <= 2 * precision.error();
  }

  private boolean isParabolic(Section section) {
    return section.twoSided()
        && !section.hasFailed()
        && section.bend() > sections.clear() / 2
        && !section.isKinked(precision.error());
  }

  private double[] axis(int j) {
    double[] axis = new double[path.dimension()];
    axis[j] = 1;
    return axis;
  }
}
