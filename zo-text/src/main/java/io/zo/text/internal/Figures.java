package io.zo.text.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers for people to read, the same in every locale. */
public final class Figures {
  private static final int SHOWN_COORDINATES = 12;

  private Figures() {}

  /** Returns a count with thousands separators. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a count with its noun, such as "1 seed" or "2 seeds". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the value to three significant digits. */
  public static String brief(double value) {
    return rounded(value, 3);
  }

  /** Returns the value to so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -4 && exponent < Math.max(6, digits)
        ? decimal.toPlainString()
        : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns the value in full, with no exponent and no trailing zeros: 3, 0.3, 10000000. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Returns a point with enough digits to evaluate it again, cut short if it is long. */
  public static String point(double[] x) {
    return point(x, Notation.REAL);
  }

  /** As {@link #point(double[])}, for variables that may be on a grid. */
  public static String point(double[] x, Notation notation) {
    return point(x, j -> notation.text(j, x[j]));
  }

  /** Returns a point without the digits that rounding error leaves: (4, 3.65). */
  public static String readable(double[] x) {
    return point(x, j -> rounded(x[j], 14));
  }

  private static String point(double[] x, IntFunction<String> coordinate) {
    return IntStream.range(0, x.length)
        .limit(SHOWN_COORDINATES)
        .mapToObj(coordinate)
        .collect(Collectors.joining(", ", "(", x.length > SHOWN_COORDINATES ? ", ...)" : ")"));
  }
}
