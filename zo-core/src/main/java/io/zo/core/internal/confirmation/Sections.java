package io.zo.core.internal.confirmation;

import io.zo.api.Vectors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Probes along directions, each with a step whose change is well above the error and still local.
 */
record Sections(LocalPath path, Precision precision) {
  /** In typical sizes: the fourth root of a double's precision, as second differences need. */
  private static final double FIRST_STEP = 1e-4;

  /** The range of steps, in typical sizes. A direction that is level beyond it has no effect. */
  private static final double SHORTEST = 1e-12;

  private static final double LONGEST = 1e8;

  /** A change of this many errors gives a curvature to about one per cent. */
  private static final double CLEAR = 300;

  /** The largest change, as a share of the scale: about the most gain that a step can hide. */
  private static final double LOCAL = 1e-7;

  /** The most that a step changes in one round, so that twelve rounds cross the whole range. */
  private static final double LARGEST_FACTOR = 100;

  private static final int ROUNDS = 12;

  /** Returns the least change from which a shape can be read. */
  double clear() {
    return CLEAR * precision.error();
  }

  /** Returns a section along each direction. */
  Section[] along(int count, IntFunction<double[]> direction) {
    Section[] sections = new Section[count];
    double[] steps = Vectors.filled(count, FIRST_STEP);
    int[] pending = IntStream.range(0, count).toArray();
    for (int round = 0; round < ROUNDS && pending.length > 0; round++) {
      for (int k : pending) {
        sections[k] = fitted(direction.apply(k), steps[k]);
      }
      double[][] far = changes(pending, sections, direction, 1);
      IntStream.Builder again = IntStream.builder();
      for (int i = 0; i < pending.length; i++) {
        int k = pending[i];
        sections[k] =
            new Section(sections[k].step(), sections[k].twoSided(), far[i][0], far[i][1], 0, 0);
        boolean cutShort = Math.abs(sections[k].step()) < steps[k];
        double factor = factorFor(sections[k].magnitude());
        steps[k] = Math.abs(sections[k].step()) * factor;
        if (factor < 1 ? steps[k] > SHORTEST : factor > 1 && !cutShort && steps[k] < LONGEST) {
          again.add(k);
        }
      }
      pending = again.build().toArray();
    }
    double[][] near =
        changes(IntStream.range(0, count).toArray(), sections, direction, Section.NEAR);
    for (int k = 0; k < count; k++) {
      Section far = sections[k];
      sections[k] =
          new Section(
              far.step(), far.twoSided(), far.ahead(), far.behind(), near[k][0], near[k][1]);
    }
    return sections;
  }

  /** Aims inside the wanted range, as if the path were a parabola. */
  private double factorFor(double magnitude) {
    double most = Math.max(LOCAL * precision.scale(), 30 * clear());
    if (magnitude >= clear() && magnitude <= most) {
      return 1;
    }
    double wanted = magnitude < clear() ? 4 * clear() : most / 4;
    double factor = Double.isNaN(magnitude) ? 0 : Math.sqrt(wanted / magnitude);
    return Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, factor));
  }

  /** Returns a section without values, that fits the bounds. */
  private Section fitted(double[] direction, double step) {
    double ahead = path.room(direction);
    double behind = path.room(Vectors.times(-1, direction));
    return Math.min(ahead, behind) >= step
        ? new Section(step, true, 0, 0, 0, 0)
        : new Section(
            ahead >= behind ? Math.min(step, ahead) : -Math.min(step, behind), false, 0, 0, 0, 0);
  }

  /** Returns, for each of these sections, the changes at a share of its step ahead and behind. */
  private double[][] changes(
      int[] which, Section[] sections, IntFunction<double[]> direction, double share) {
    int[] probes =
        IntStream.range(0, 2 * which.length)
            .filter(probe -> probe % 2 == 0 || sections[which[probe / 2]].twoSided())
            .toArray();
    double[] values =
        path.changes(
            probes.length,
            p -> {
              int k = which[probes[p] / 2];
              double step = share * sections[k].step();
              return Vectors.times(probes[p] % 2 == 0 ? step : -step, direction.apply(k));
            });
    double[][] changes = new double[which.length][2];
    for (int p = 0; p < probes.length; p++) {
      changes[probes[p] / 2][probes[p] % 2] = values[p];
    }
    return changes;
  }
}
