package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import io.zo.core.internal.text.Durations;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.tomlj.TomlTable;

/** Turns what a user wrote, in a file or on the command line, into a value of one kind. */
public final class Values {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern WHOLE = Pattern.compile("[+-]?+\\d++(?:_\\d++)*+");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");

  /** The characters of a wrong value that a message quotes: one terminal's line. */
  private static final int LONGEST_SHOWN = 80;

  private Values() {}

  /** Reads a string. */
  public static String text(Object raw) {
    if (raw instanceof String text) {
      return text;
    }
    throw expected("text in quotes", raw);
  }

  /** Reads true or false. */
  public static Boolean flag(Object raw) {
    if (List.of("true", "false").contains(raw.toString())) {
      return Boolean.valueOf(raw.toString());
    }
    throw expected("true or false", raw);
  }

  /** Reads a number, which may be infinite. */
  public static Double number(Object raw) {
    String text = raw.toString().strip();
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (DECIMAL.matcher(text).matches()) {
      return Double.valueOf(text);
    }
    throw expected(
        text.matches("[+-]?\\d+,\\d.*") ? "a number with a decimal point and no comma" : "a number",
        raw);
  }

  /** Reads a whole number, also in the forms 20_000 and 2e4. */
  public static Long whole(Object raw) {
    String text = raw.toString().strip();
    if (WHOLE.matcher(text).matches()) {
      try {
        return Long.valueOf(text.replace("_", ""));
      } catch (NumberFormatException tooLarge) {
        throw expected("a whole number of at most 64 bits", raw);
      }
    }
    // 20.000 is twenty thousand to half the world, so it is not taken for twenty. From
    // 1000.0 up a point cannot be a separator, and that is the form in which TOML hands over 2e4.
    if (DECIMAL.matcher(text).matches()) {
      double value = Double.parseDouble(text);
      boolean plain = Math.abs(value) >= 1_000 || text.contains("e") || text.contains("E");
      if (plain && value == Math.rint(value) && Math.abs(value) < 0x1p53) {
        return (long) value;
      }
    }
    throw expected("a whole number, without a point or separators", raw);
  }

  /** Reads a whole number that fits an int. */
  public static Integer count(Object raw) {
    long value = whole(raw);
    if (value != (int) value) {
      throw expected("a whole number below 2^31", raw);
    }
    return (int) value;
  }

  /** Reads a duration; a bare number is in seconds. */
  public static Duration duration(Object raw) {
    if (raw instanceof Duration duration) {
      return Durations.checked(duration, "a duration");
    }
    return Durations.parse(raw instanceof Number ? raw.toString() : text(raw));
  }

  /** Reads a list of numbers, or one number. */
  public static List<Double> numbers(Object raw) {
    if (raw instanceof double[] array) {
      return Arrays.stream(array).boxed().toList();
    }
    return items(raw).stream().map(Values::number).toList();
  }

  /** Reads a program and its arguments. */
  public static List<String> words(Object raw) {
    if (raw instanceof String line && line.strip().contains(" ")) {
      throw expected(
          "a list with one entry per argument, such as [\"python3\", \"simulate.py\"]", raw);
    }
    return items(raw).stream()
        .map(word -> word instanceof Number ? word.toString() : text(word))
        .toList();
  }

  /** Reads a path, which is taken from the base folder unless it is absolute. */
  public static Path path(Object raw, Path base) {
    try {
      return base.resolve(raw instanceof Path path ? path : Path.of(text(raw)));
    } catch (InvalidPathException malformed) {
      throw expected("a path", raw);
    }
  }

  /** Reads a list of paths, or one path. */
  public static List<Path> paths(Object raw, Path base) {
    return items(raw).stream().map(item -> path(item, base)).toList();
  }

  /** Returns the entries of a list, or else the value alone. */
  public static List<?> items(Object raw) {
    return raw instanceof List<?> list ? list : List.of(raw);
  }

  /** Returns the error for a value that is not of the kind described. */
  public static InvalidInputException expected(String kind, Object raw) {
    String shown =
        raw instanceof TomlTable
            ? "a table"
            : items(raw).stream().anyMatch(TomlTable.class::isInstance)
                ? "a list of tables"
                : "'" + raw + "'";
    return new InvalidInputException(
        "expected "
            + kind
            + ", not "
            + (shown.length() > LONGEST_SHOWN ? shown.substring(0, LONGEST_SHOWN) + "..." : shown));
  }
}
