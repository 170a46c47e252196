package io.zo.core.internal.confirmation;

import io.zo.api.Vectors;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.numerics.internal.algebra.Rounding;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/**
 * Compares other seeds with one whose path has been tested. If they change as it does around the
 * point, so does the expectation. A probe beside the point also shows a cost that is zero right at
 * it.
 */
final class SeedScreen {
  /** The probes' distance, in typical sizes: far above rounding, and still local. A guess. */
  private static final double DISTANCE = 1e-3;

  /** Two opposite pairs, so that every variable moves both ways. */
  private static final int PROBES = 4;

  private final MeteredOracle oracle;
  private final double[] x;
  private final double atX;
  private final double[][] probes = new double[PROBES][];
  private final double[] atProbes;
  private int screened;
  private double largestDeviation;
  private OptionalInt oddest = OptionalInt.empty();
  private boolean someSeedFalls;

  SeedScreen(MeteredOracle oracle, LocalPath reference) {
    this.oracle = oracle;
    x = reference.point(new double[reference.dimension()]);
    atX = reference.value();
    SplittableRandom random = new SplittableRandom(reference.seed());
    for (int k = 0; k < PROBES; k += 2) {
      double[] diagonal = reference.diagonal(random);
      probes[k] = reference.point(Vectors.times(DISTANCE, diagonal));
      probes[k + 1] = reference.point(Vectors.times(-DISTANCE, diagonal));
    }
    atProbes = Arrays.stream(probes).mapToDouble(reference::valueAt).toArray();
  }

  /** Spends this many calls, in rounds of doubling size, unless a seed objects first. */
  void spend(long calls) {
    long end = oracle.spent() + calls;
    for (int round = 0; !someSeedFalls && oracle.spent() < end; round++) {
      long affordable = Math.min(end - oracle.spent() + 1, oracle.remaining()) / 2;
      if (affordable == 0) {
        throw new LocalPath.Unaffordable();
      }
      compare(round % PROBES, oracle.freshSeeds((int) Math.min(affordable, 2 + screened / PROBES)));
    }
  }

  int screened() {
    return screened;
  }

  /** Tells whether a seed of another shape is lower beside the point than at it. */
  boolean someSeedFalls() {
    return someSeedFalls;
  }

  /** Returns the seed whose path is least like the reference, if any differs in shape. */
  OptionalInt oddest() {
    return oddest;
  }

  private void compare(int probe, int[] seeds) {
    double[] beside = oracle.values(probes[probe], seeds);
    boolean differ =
        oracle.hasSeenNoise()
            || Arrays.stream(beside).anyMatch(value -> Rounding.differ(value, atProbes[probe]));
    double[] centers = differ ? oracle.values(x, seeds) : Vectors.filled(seeds.length, atX);
    for (int i = 0; i < seeds.length; i++) {
      double change = beside[i] - centers[i];
      double deviation = Math.abs(change - (atProbes[probe] - atX));
      double rounding =
          Rounding.at(
              Math.abs(beside[i])
                  + Math.abs(centers[i])
                  + Math.abs(atProbes[probe])
                  + Math.abs(atX));
      screened += Double.isNaN(deviation) ? 0 : 1;
      someSeedFalls |= deviation > rounding && change < -rounding;
      if (deviation > Math.max(rounding, largestDeviation)) {
        largestDeviation = deviation;
        oddest = OptionalInt.of(seeds[i]);
      }
    }
  }
}
