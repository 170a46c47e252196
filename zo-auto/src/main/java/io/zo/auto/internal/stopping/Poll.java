package io.zo.auto.internal.stopping;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.OtherSeeds;
import io.zo.api.internal.Verdict;
import io.zo.text.internal.Figures;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A last look around before a run ends. A gradient also vanishes on a plateau, at a saddle and
 * along a variable that the simulator rounds; values further out tell these from a minimum. The
 * look goes only as far as the first rise, so it is no global search.
 */
final class Poll {
  /** The nearest and furthest probes, in typical sizes: two orders each way, as a guess. */
  private static final double NEAR = 0.01;

  private static final double FAR = 100;

  /**
   * On a plateau, the variable's whole range may also lie between x and the nearest probe. A guess.
   */
  private static final double NEAREST_ON_A_PLATEAU = 1e-7;

  /** Trying every pair of axes takes d (d − 1) calls, which is 132 here. */
  private static final int MOST_PAIRED = 12;

  /** Sign patterns to try on the level axes. Two cover a product; the others are random. */
  private static final int DIAGONALS = 4;

  private static final String ADVICE =
      ", and no better point was found further out. If there is one, start nearer to it.";

  /** A claim, which the loop then tests. */
  private static final Verdict.End NO_WAY_DOWN =
      new Verdict.End(Status.CONVERGED, "No point tried nearby is better.");

  private final Neighbourhood around;
  private final int dimension;
  private final boolean gradientVanishes;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The axes along which nothing changed at all. */
  private final BitSet level = new BitSet();

  private Optional<Verdict.GoOn> lower = Optional.empty();
  private boolean complete = true;
  private boolean rises;

  /** The count of variables that matter somewhere, but not here or anywhere beyond. */
  private int levelledOff;

  /**
   * Looks.
   *
   * @param atStart whether the run has gained nothing, as from a point of symmetry
   */
  Poll(Neighbourhood around, boolean gradientVanishes, boolean atStart) {
    this.gradientVanishes = gradientVanishes;
    this.around = around;
    dimension = around.dimension();
    for (int j = 0; j < dimension; j++) {
      lookAlong(j);
    }
    if (gradientVanishes) {
      IntStream.range(0, dimension).filter(this::isLevelAround).forEach(this::scanInward);
    }
    if (level.cardinality() > 1) {
      walkLevelDiagonals();
    }
    if (atStart && dimension <= MOST_PAIRED) {
      tryPairs();
    }
  }

  /** Returns a point from which the search should go on, if there is one. */
  Optional<Verdict.GoOn> lower() {
    return lower;
  }

  /** Corrects a verdict that rested on gradients alone. */
  Verdict.End revise(Verdict.End verdict) {
    if (!complete) {
      return unconfirmed(verdict);
    }
    if (gradientVanishes && verdict.status() == Status.STALLED) {
      return rises && level.isEmpty() && levelledOff == 0
          ? NO_WAY_DOWN
          : new Verdict.End(Status.STALLED, "The objective is flat here" + ADVICE);
    }
    if (levelledOff > 0 && (levelledOff < dimension || !gradientVanishes)) {
      return new Verdict.End(
          Status.STALLED,
          "The objective has levelled off in " + Figures.count(levelledOff, "variable") + ADVICE);
    }
    return rises ? NO_WAY_DOWN : verdict;
  }

  /** Returns what may be said where the budget does not pay for the look. */
  static Verdict.End unconfirmed(Verdict.End verdict) {
    return verdict.status() == Status.CONVERGED ? OtherSeeds.UNAFFORDABLE : verdict;
  }

  private void lookAlong(int j) {
    double[] ahead = axis(j);
    double[] behind = Vectors.times(-1, ahead);
    boolean stillAhead = walk(ahead, NEAR, NEAR);
    boolean stillBehind = walk(behind, NEAR, NEAR);
    boolean openAhead = stillAhead && walkOut(ahead, around.size(j));
    boolean openBehind = stillBehind && walkOut(behind, around.size(j));
    level.set(j, openAhead && openBehind);
    if (stillAhead && stillBehind && openAhead != openBehind) {
      levelledOff += around.hasRoomFor(openAhead ? ahead : behind) ? 1 : 0;
    }
  }

  /** A variable that is tiny by accident has its effect at the scale of 1, so that is tried too. */
  private boolean walkOut(double[] direction, double size) {
    double unit = Math.min(1 / size, 1e300);
    return walk(direction, 2 * NEAR, FAR)
        && walk(direction, Math.max(FAR, NEAR * unit), FAR * unit);
  }

  private boolean isLevelAround(int j) {
    return mayGoOn(3)
        && DoubleStream.of(-NEAR, NEAR, 2 * NEAR)
                .map(distance -> around.change(Vectors.times(distance, axis(j))))
                .distinct()
                .count()
            == 1;
  }

  private void scanInward(int j) {
    double[] best = axis(j);
    double least = 0;
    for (double distance = NEAR / 2; distance > NEAREST_ON_A_PLATEAU && mayGoOn(2); distance /= 2) {
      for (int side : new int[] {1, -1}) {
        double[] offset = Vectors.times(side * distance, axis(j));
        double change = around.change(offset);
        best = change < least ? offset : best;
        least = change < least ? change : least;
      }
    }
    if (least < 0) {
      lower = around.follow(best, least);
    }
  }

  private boolean mayGoOn(int evaluations) {
    complete &= around.canSpend(evaluations);
    return complete && lower.isEmpty();
  }

  /** Level axes may act only together, as the factors of a product do. */
  private void walkLevelDiagonals() {
    double[] diagonal = new double[dimension];
    level.stream().forEach(j -> diagonal[j] = 1);
    for (int i = 0; i < Math.min(DIAGONALS, level.cardinality()); i++) {
      walkBothWays(diagonal, NEAR, FAR);
      diagonal[level.nextSetBit(0)] *= -1;
      level.stream().skip(2).forEach(j -> diagonal[j] = random.nextBoolean() ? 1 : -1);
    }
  }

  /** A saddle can rise along every axis and fall between two. */
  private void tryPairs() {
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < i; j++) {
        walk(Vectors.plus(axis(i), 1, axis(j)), NEAR, NEAR);
        walk(Vectors.minus(axis(i), axis(j)), NEAR, NEAR);
      }
    }
  }

  private void walkBothWays(double[] direction, double from, double to) {
    walk(direction, from, to);
    walk(Vectors.times(-1, direction), from, to);
  }

  /** Doubles the distance until the value changes, and tells whether it never did. */
  private boolean walk(double[] direction, double from, double to) {
    for (double distance = from; distance <= to; distance *= 2) {
      if (!mayGoOn(1)) {
        return false;
      }
      double[] offset = Vectors.times(distance, direction);
      double change = around.change(offset);
      if (change != 0) {
        rises |= change > 0;
        lower = change < 0 ? around.follow(offset, change) : lower;
        // A fall that other seeds did not share may be the first of many, further out.
        if (!(change < 0 && around.isNoisy())) {
          return false;
        }
      }
    }
    return lower.isEmpty();
  }

  private double[] axis(int j) {
    double[] axis = new double[dimension];
    axis[j] = 1;
    return axis;
  }
}
