package io.zo.auto.internal.diagnosis;

import io.zo.api.Box;
import io.zo.api.Terrain;
import java.util.Arrays;

/**
 * Each variable's typical size: that of a large change in it, as far as the start and the box tell.
 */
final class TypicalSizes {
  /**
   * A box that is at most this many times wider than the start is taken to be meant as a range. A
   * guess.
   */
  private static final double MEANINGFUL_BOX = 30;

  /** In such a box, a size is at least this share of the width. A guess. */
  private static final double SHARE_OF_BOX = 0.3;

  /** A variable that passes through zero keeps this share of its first size. A guess. */
  private static final double KEPT_SHARE = 0.3;

  /** A size spans this many quantization widths, so that the widest step, 0.8 of it, spans two. */
  private static final double WIDTHS_IN_SIZE = 2.5;

  private final Box box;
  private final double[] first;
  private final boolean[] guessed;
  private final boolean[] fromBox;
  private final double[] quantizationWidths;

  /**
   * The point from which each variable's magnitude is counted; zero unless its range is far off.
   */
  private final double[] origin;

  TypicalSizes(double[] start, Box box) {
    this.box = box;
    first = Terrain.guessedFrom(start, box).lengths();
    guessed = new boolean[start.length];
    fromBox = new boolean[start.length];
    quantizationWidths = new double[start.length];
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

  /** Returns the sizes at the start. */
  double[] first() {
    return first.clone();
  }

  /** Tells which sizes are mere guesses, because the variable starts at zero. */
  boolean[] guessed() {
    return guessed.clone();
  }

  /** Returns how far each variable must move before the output does; zero for most. */
  double[] quantizationWidths() {
    return quantizationWidths.clone();
  }

  /** Treats a variable as one that starts at zero. */
  void guess(int j) {
    guessed[j] = true;
    fromBox[j] = Double.isFinite(box.width(j));
    first[j] = fromBox[j] ? Math.max(box.width(j) / 2, Double.MIN_VALUE) : 1;
  }

  void setQuantizationWidth(int j, double width) {
    guessed[j] = false;
    quantizationWidths[j] = width;
    first[j] = Math.min(box.width(j), WIDTHS_IN_SIZE * width);
  }

  /** Takes a variable to matter within this size of a point, however large it is. */
  void setRange(int j, double center, double size) {
    origin[j] = center;
    first[j] = size;
    fromBox[j] = false;
    quantizationWidths[j] = 0;
  }

  /** Replaces the sizes at the start with measured ones. */
  void settle(double[] measured) {
    System.arraycopy(measured, 0, first, 0, first.length);
    Arrays.fill(guessed, false);
  }

  /** Returns the sizes at x, which follow the variables' magnitudes. */
  double[] at(double[] x) {
    double[] sizes = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double least =
          Math.max(
              (fromBox[j] ? 1 : KEPT_SHARE) * first[j], WIDTHS_IN_SIZE * quantizationWidths[j]);
      sizes[j] =
          Math.min(
              box.width(j),
              Math.max(Math.abs(x[j] - origin[j]), Math.max(least, Double.MIN_VALUE)));
    }
    return sizes;
  }
}
