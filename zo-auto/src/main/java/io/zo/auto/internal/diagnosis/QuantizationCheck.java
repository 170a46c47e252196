package io.zo.auto.internal.diagnosis;

import static io.zo.auto.internal.diagnosis.PathNoise.CLEAR;
import static io.zo.auto.internal.diagnosis.PathNoise.VISIBLE;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Tells quantization from an effect that is lost in the rounding of a huge value. Both stand still
 * and then move, but the latter's first change is as small as that rounding.
 */
final class QuantizationCheck {
  /** Bisection brings a probe within 1/32 of its width of the first change. A guess. */
  private static final int HALVINGS = 5;

  private QuantizationCheck() {}

  /** Bisects for the largest supposed step, seen at its axis's width; tells if it is none. */
  static boolean refutes(SamplePath path, PathNoise noise, double[] errors, double[] widths) {
    int j =
        IntStream.range(0, errors.length)
            .boxed()
            .max(Comparator.comparingDouble(axis -> errors[axis]))
            .orElseThrow();
    if (errors[j] <= CLEAR * noise.level() || noise.quantized() || !path.canSpend(2 * HALVINGS)) {
      return false;
    }
    double still = 0;
    double moved = widths[j];
    double least = Double.POSITIVE_INFINITY;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double width = (still + moved) / 2;
      double change = path.probe(j, width).change();
      still = change > 0 ? still : width;
      moved = change > 0 ? width : moved;
      least = change > 0 ? Math.min(least, change) : least;
    }
    return least < errors[j] / VISIBLE / VISIBLE;
  }
}
