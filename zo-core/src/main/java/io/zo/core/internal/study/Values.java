package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import io.zo.text.internal.Durations;
import io.zo.text.internal.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tomlj.TomlTable;

/** Turns what a user wrote, in a file or on the command line, into a value of one kind. */
public final class Values {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern WHOLE = Pattern.compile("[+-]?+\\d++");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|\u221e)");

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

  /** Reads a heading. */
  public static String title(Object raw) {
    String title = Spelling.title(text(raw)).strip();
    if (title.isEmpty()) {
      throw expected("a word or more", raw);
    }
    return title;
  }

  /** Reads a list of strings, or one string. */
  public static List<String> texts(Object raw) {
    return items(raw).stream().map(Values::text).toList();
  }

  /** Reads a list of names, or one string with commas between them. */
  public static List<String> names(Object raw) {
    return raw instanceof String line
        ? Arrays.stream(line.split(",", -1)).map(String::strip).toList()
        : texts(raw);
  }

  /** Reads steps by name: a table, or NAME=STEP in a list or with commas between them. */
  public static Map<String, Double> steps(Object raw) {
    Map<String, Double> steps = new LinkedHashMap<>();
    if ((raw instanceof TomlTable table ? table.toMap() : raw) instanceof Map<?, ?> map) {
      new TreeMap<Object, Object>(map).forEach((name, step) -> steps.put(text(name), number(step)));
      return steps;
    }
    for (String pair : names(raw instanceof Number ? raw.toString() : raw)) {
      int sign = pair.lastIndexOf('=');
      if (sign < 1) {
        throw expected("NAME=STEP with a decimal point, such as x1=0.5", raw);
      }
      steps.put(pair.substring(0, sign).strip(), number(pair.substring(sign + 1)));
    }
    return steps;
  }

  /** Reads true or false. */
  public static Boolean flag(Object raw) {
    return Spelling.flag(raw.toString()).orElseThrow(() -> expected("true or false", raw));
  }

  /** Reads a number, which may be infinite. */
  public static Double number(Object raw) {
    String text = Spelling.decimal(raw.toString());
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

  /** Reads a whole number, also in the forms 20_000, 20,000 and 2e4. */
  public static Long whole(Object raw) {
    String text = Spelling.whole(raw.toString());
    if (WHOLE.matcher(text).matches()) {
      try {
        return Long.valueOf(text);
      } catch (NumberFormatException tooLarge) {
        throw expected("a whole number of at most 64 bits", raw);
      }
    }
    // 20.000 is twenty thousand to half the world, so it is not taken for twenty.
    if (DECIMAL.matcher(text).matches() && !Spelling.hasDoubtfulSeparator(text)) {
      double value = Double.parseDouble(text);
      if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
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
    List<?> items = items(raw);
    if (items.size() == 1 && items.get(0) instanceof String line) {
      items = split(line);
    }
    return items.stream().map(Values::number).toList();
  }

  /** Splits 1 2, 1; 2 or 1.0,2.0, and refuses what is a list as well as one number. */
  private static List<String> split(String line) {
    String text = unbracketed(line);
    String joint = text.contains(";") ? ";" : text.contains(" ") ? ",?\\s++" : ",";
    List<String> parts = List.of(text.split(joint, -1));
    boolean commasDiffer =
        text.contains(", ") && parts.stream().anyMatch(part -> part.contains(","));
    if (commasDiffer || (parts.size() > 1 && DECIMAL.matcher(Spelling.whole(text)).matches())) {
      throw expected("one number with a decimal point, or a list such as [1, 5]", line);
    }
    return parts;
  }

  /** Returns a typed list without the brackets around it, if it has any. */
  public static String unbracketed(String list) {
    return Spelling.plain(list).replaceFirst("^[\\[(](.*)[\\])]$", "$1").strip();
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
      return raw instanceof Path path ? base.resolve(path) : WindowsPaths.resolve(base, text(raw));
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
