package io.zo.core.internal.inference;

import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.Figures;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The words and digits in which the terminal and the report give an answer. */
public final class AnswerText {
  /** For a value whose error is unknown. */
  private static final int USUAL_DIGITS = 4;

  /** The confirmation of an optimum is good to about a millionth of a variable's size. */
  private static final int CONFIRMED_DIGITS = 6;

  /** For a start or a bound, which people seldom type with more. */
  private static final int STATED_DIGITS = 8;

  private AnswerText() {}

  /** One variable. The interval and the mark may be empty. */
  public record Row(String name, String start, String answer, String interval, String mark) {}

  /** A variable's figures. Without an interval, its ends are the answer. */
  public record Variable(
      String name, double start, double answer, double low, double high, boolean onGrid) {}

  /** Returns a variable's row, to the digits that mean something. */
  public static Row row(Variable variable, String mark, boolean confirmed) {
    double start = variable.start();
    double answer = variable.answer();
    if (variable.onGrid()) {
      return new Row(variable.name(), Figures.plain(start), Figures.plain(answer), "", mark);
    }
    int digits = confirmed ? CONFIRMED_DIGITS : USUAL_DIGITS;
    // A short move from a large start must not be rounded away, unless it is only rounding.
    int shared = Math.max(0, placeOf(answer) - placeOf(answer - start));
    digits += answer == start || shared >= STATED_DIGITS ? 0 : shared;
    String from = Figures.rounded(start, Math.max(STATED_DIGITS, digits));
    double width = variable.high() - variable.low();
    if (width > Rounding.at(Math.max(Math.abs(start), Math.abs(answer)))
        && Double.isFinite(width)) {
      int place = placeOf(width / 2) - 1;
      String interval = toPlace(variable.low(), place) + " to " + toPlace(variable.high(), place);
      return new Row(variable.name(), from, toPlace(answer, place), interval, mark);
    }
    boolean stated = answer == start || Marks.isOnABound(mark);
    return new Row(
        variable.name(), from, Figures.rounded(answer, stated ? STATED_DIGITS : digits), "", mark);
  }

  /**
   * Returns the change from the start, counting in this noun. Meeting a limit that the start broke
   * often costs something, and "a fall of -18" would hide that.
   */
  public static String gain(SampleMean gain, boolean maximize, String seed) {
    if (gain.mean() == 0 && !(gain.high() > 0)) {
      return "None";
    }
    boolean loss = gain.mean() < 0;
    return (loss ? "None: a " : "A ")
        + (maximize == loss ? "fall" : "rise")
        + " of "
        + gain.times(loss ? -1 : 1).describe(seed);
  }

  /** Returns what is left to gain, and what a longer run would buy, as two sentences. */
  public static String gainLeft(Outlook.Location optimum) {
    if (optimum.gainLeftAtMost() <= 0) {
      return "None that the calls show.";
    }
    String most = Figures.rounded(optimum.gainLeftAtMost(), 2);
    if (optimum.gainLeft() <= 0) {
      return "Likely none, and at most " + most + " (95%).";
    }
    return "About "
        + Figures.rounded(optimum.gainLeft(), 2)
        + ", and at most "
        + most
        + " (95%). Four times the calls would likely gain "
        + Figures.rounded(optimum.gainFromFourfoldBudget(), 2)
        + ".";
  }

  /** Returns the power of ten of the first digit. */
  private static int placeOf(double value) {
    BigDecimal decimal = BigDecimal.valueOf(Double.isFinite(value) ? value : 0);
    return decimal.signum() == 0 ? 0 : decimal.precision() - decimal.scale() - 1;
  }

  /** Keeps trailing zeros, as they show how well the value is known. */
  private static String toPlace(double value, int place) {
    BigDecimal decimal = BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_EVEN);
    int first = placeOf(decimal.doubleValue());
    if (decimal.signum() == 0 && place < -8) {
      return "0";
    }
    return first >= -4 && first < 9
        ? decimal.toPlainString()
        : decimal.scaleByPowerOfTen(-first).toPlainString() + "e" + first;
  }
}
