package io.zo.core.internal.iteration;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Figures;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.iteration.Vicinity.Lower;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A last look around before a run ends. A gradient also vanishes on a plain, at a saddle and along
 * a variable that the simulator rounds, and it misleads on a ridge; values further out tell these
 * from a minimum. The look goes only as far as the first rise, so it is no global search.
 */
final class Lookout {
  /** The nearest and furthest probes, in lengths. */
  private static final double NEAR = 0.01;

  private static final double FAR = 100;

  /** On a plain, the variable's whole range may also lie between x and the nearest probe. */
  private static final double NEAREST_ON_A_PLAIN = 1e-7;

  private static final int MOST_PAIRED = 12;

  private static final String ADVICE =
      ", and no better point was found further out. If there is one, start nearer to it.";

  private final Vicinity around;
  private final int dimension;
  private final boolean gradientVanishes;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The axes along which nothing changed at all. */
  private final BitSet level = new BitSet();

  private Optional<Lower> lower = Optional.empty();
  private boolean complete = true;
  private boolean rises;

  /** The count of variables that matter somewhere, but not here or anywhere beyond. */
  private int levelledOff;

  private boolean onUncertainRidge;

  /**
   * Looks.
   *
   * @param atStart whether the run has gained nothing, as from a point of symmetry
   */
  Lookout(Vicinity around, boolean gradientVanishes, boolean atStart, boolean noisy) {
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
    if (!noisy && rises && lower.isEmpty() && complete) {
      Ridge ridge = new Ridge(around, random);
      lower = ridge.descend();
      onUncertainRidge = ridge.isUnresolved();
    }
  }

  /** Returns a point from which the search should go on, if there is one. */
  Optional<Lower> lower() {
    return lower;
  }

  /** Corrects a verdict that rested on gradients alone. */
  Stop revise(Stop verdict) {
    if (onUncertainRidge) {
      return new Stop(
          Status.STALLED,
          "The objective has a kink here. No way down was found, but one may run along the kink.");
    }
    if (!complete) {
      return unconfirmed(verdict);
    }
    if (gradientVanishes && verdict.status() == Status.STALLED) {
      return rises && level.isEmpty() && levelledOff == 0
          ? new Stop(Status.CONVERGED, "The gradient is zero, and no point tried nearby is better.")
          : new Stop(Status.STALLED, "The objective is flat here" + ADVICE);
    }
    if (levelledOff > 0 && (levelledOff < dimension || !gradientVanishes)) {
      return new Stop(
          Status.STALLED,
          "The objective has levelled off in " + Figures.count(levelledOff, "variable") + ADVICE);
    }
    return verdict;
  }

  /** Returns what may be said where the budget does not pay for the look. */
  static Stop unconfirmed(Stop verdict) {
    return verdict.status() == Status.CONVERGED
        ? new Stop(
            Status.BUDGET,
            "The budget is spent: too little is left to confirm an optimum. " + verdict.reason())
        : verdict;
  }

  private void lookAlong(int j) {
    double[] ahead = axis(j);
    double[] behind = Vectors.times(-1, ahead);
    boolean stillAhead = walk(ahead, NEAR, NEAR);
    boolean stillBehind = walk(behind, NEAR, NEAR);
    boolean openAhead = stillAhead && walkOut(ahead, around.length(j));
    boolean openBehind = stillBehind && walkOut(behind, around.length(j));
    level.set(j, openAhead && openBehind);
    if (stillAhead && stillBehind && openAhead != openBehind) {
      levelledOff += around.hasRoomFor(openAhead ? ahead : behind) ? 1 : 0;
    }
  }

  /** A variable that is tiny by accident has its effect at the scale of 1, so that is tried too. */
  private boolean walkOut(double[] direction, double length) {
    double unit = Math.min(1 / length, 1e300);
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
    for (double distance = NEAR / 2; distance > NEAREST_ON_A_PLAIN && mayGoOn(2); distance /= 2) {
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
    for (int i = 0; i < Math.min(4, level.cardinality()); i++) {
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
        return false;
      }
    }
    return true;
  }

  private double[] axis(int j) {
    double[] axis = new double[dimension];
    axis[j] = 1;
    return axis;
  }
}
