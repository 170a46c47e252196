package io.zo.auto.internal.gradient;

import io.zo.api.Box;
import io.zo.api.Terrain;
import java.util.Arrays;

/**
 * The size of a large change in each variable: its unit, as far as the start and the box tell it.
 */
final class Lengths {
  /** A box that is at most this many times wider than the start is taken to be meant as a range. */
  private static final double MEANINGFUL_BOX = 30;

  private static final double SHARE_OF_BOX = 0.3;

  /** A variable that passes through zero keeps this share of its first length. */
  private static final double KEPT_SHARE = 0.3;

  /** A length spans at least this many treads, so that a wide step can cross one. */
  private static final double TREADS = 2.5;

  private final Box box;
  private final double[] first;
  private final boolean[] guessed;
  private final boolean[] fromBox;
  private final double[] treads;

  /** The point from which each variable's size is counted; zero unless its range is far off. */
  private final double[] origin;

  Lengths(double[] start, Box box) {
    this.box = box;
    first = Terrain.guessedFrom(start, box).lengths();
    guessed = new boolean[start.length];
    fromBox = new boolean[start.length];
    treads = new double[start.length];
    origin = new double[start.length];
    for (int j = 0; j < start.length; j++) {
      double width = box.width(j);
      if (start[j] == 0) {
        guess(j);
      } else if (width < MEANINGFUL_BOX * first[j] && first[j] < SHARE_OF_BOX * width) {
        fromBox[j] = true;
        first[j] = SHARE_OF_BOX * width;
      }
    }
  }

  /** Returns the lengths at the start. */
  double[] first() {
    return first.clone();
  }

  /** Tells which lengths are mere guesses, because the variable starts at zero. */
  boolean[] guessed() {
    return guessed.clone();
  }

  /** Returns how far each variable must move before the output does; zero for most. */
  double[] treads() {
    return treads.clone();
  }

  /** Treats a variable as one that starts at zero. */
  void guess(int j) {
    guessed[j] = true;
    fromBox[j] = Double.isFinite(box.width(j));
    first[j] = fromBox[j] ? Math.max(box.width(j) / 2, Double.MIN_VALUE) : 1;
  }

  void setTread(int j, double tread) {
    guessed[j] = false;
    treads[j] = tread;
    first[j] = Math.min(box.width(j), TREADS * tread);
  }

  /** Takes a variable to matter within this length of a point, however large it is. */
  void setRange(int j, double center, double length) {
    origin[j] = center;
    first[j] = length;
    fromBox[j] = false;
    treads[j] = 0;
  }

  /** Replaces the lengths at the start with measured ones. */
  void settle(double[] measured) {
    System.arraycopy(measured, 0, first, 0, first.length);
    Arrays.fill(guessed, false);
  }

  /** Returns the lengths at x, which follow the variables' sizes. */
  double[] at(double[] x) {
    double[] lengths = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double least = Math.max((fromBox[j] ? 1 : KEPT_SHARE) * first[j], TREADS * treads[j]);
      lengths[j] =
          Math.min(
              box.width(j),
              Math.max(Math.abs(x[j] - origin[j]), Math.max(least, Double.MIN_VALUE)));
    }
    return lengths;
  }
}
