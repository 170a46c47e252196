package io.zo.core.internal.inference;

import io.zo.api.internal.Figures;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The words and digits in which the terminal and the report give an answer. */
public final class AnswerText {
  /** For a value whose error is unknown. */
  private static final int USUAL_DIGITS = 4;

  /** The confirmation of an optimum is good to about a millionth of a variable's size. */
  private static final int CONFIRMED_DIGITS = 6;

  private static final int MOST_DIGITS = 17;

  private AnswerText() {}

  /** One variable. The interval and the mark may be empty. */
  public record Row(String name, String start, String answer, String interval, String mark) {}

  /** Returns the row of variable j, to the digits that mean something. */
  public static Row row(
      int j,
      String name,
      double start,
      double answer,
      boolean onGrid,
      boolean confirmed,
      Outlook outlook) {
    String mark = outlook.marks().getOrDefault(name, "");
    if (onGrid) {
      return new Row(name, Figures.plain(start), Figures.plain(answer), "", mark);
    }
    String from = Figures.rounded(start, 12);
    double low = outlook.optimum().map(optimum -> optimum.low().get(j)).orElse(answer);
    double high = outlook.optimum().map(optimum -> optimum.high().get(j)).orElse(answer);
    if (high > low && Double.isFinite(high - low)) {
      int place = placeOf((high - low) / 2) - 1;
      String interval = toPlace(low, place) + " to " + toPlace(high, place);
      return new Row(name, from, toPlace(answer, place), interval, mark);
    }
    // A short move from a large start must not be rounded away.
    int shared = answer == start ? 0 : Math.max(0, placeOf(answer) - placeOf(answer - start));
    int digits = shared + (confirmed ? CONFIRMED_DIGITS : USUAL_DIGITS);
    boolean exact = answer == start || Marks.isOnABound(mark);
    return new Row(
        name, from, Figures.rounded(answer, exact ? 12 : Math.min(MOST_DIGITS, digits)), "", mark);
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
        + " (95%). Four times the budget would likely gain "
        + Figures.rounded(optimum.gainFromFourfoldBudget(), 2)
        + " of it.";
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
