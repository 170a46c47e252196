package io.zo.process.internal;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads one line of a simulator's output: numbers, as any common language prints them, or chatter.
 */
final class Reply {
  /** No number is longer. A double written out in full takes under 1,100 characters. */
  static final int LONGEST_NUMBER = 4_096;

  private static final Pattern SEPARATOR = Pattern.compile("\\s++(?:,\\s*+)?+|,\\s*+");
  private static final String DIGITS = "[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)";
  private static final Pattern DECIMAL =
      Pattern.compile("(" + DIGITS + ")(?:[eEdD]([+-]?+\\d++))?+");

  /** Fortran drops the letter from a three-digit exponent. */
  private static final Pattern FORTRAN = Pattern.compile("([+-]?+\\d?+\\.\\d++)([+-]\\d{3})");

  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("(?i)[+-]?+(?:[sq]?nan(?:\\(\\w*+\\))?|na|1\\.#(?:ind|qnan)0*+)");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?+(?:inf|infinity|1\\.#inf0*+)");

  /** A terminal's colours and cursor movements. */
  private static final Pattern ESCAPES = Pattern.compile("\\e(?:\\[[0-?]*+[ -/]*+[@-~]|\\(B)");

  /** What languages print around a lone value. The group is the value. */
  private static final List<Pattern> WRAPPERS =
      Stream.of(
              "\\[1]\\s++(.+)",
              "(?i)(?:\\w++\\.)?(?:(?:float|u?int)\\d*+|(?:long)?double|array|tensor|decimal)"
                  + "\\(([^,]+)(?:,\\s*+\\w++=.*)?\\)",
              "\\[(.+)]",
              "\\(([^,]+),\\)",
              "\"(.+)\"",
              "'(.+)'")
          .map(Pattern::compile)
          .toList();

  /** Enough for {@code array([[1.5]])} in a list. It bounds the work on a line of brackets. */
  private static final int DEEPEST_WRAPPING = 4;

  /** The characters quoted of a line: a guess at what stays readable. */
  private static final int SHOWN_WIDTH = 200;

  private Reply() {}

  /** Returns the line's number, which may be NaN or infinite; nothing if the line is chatter. */
  static OptionalDouble parse(String line) {
    if (line.length() > LONGEST_NUMBER) {
      return OptionalDouble.empty();
    }
    String text = line.replace("\uFEFF", "").strip();
    for (Pattern form : List.of(DECIMAL, FORTRAN)) {
      Matcher number = form.matcher(text);
      if (number.matches()) {
        return OptionalDouble.of(
            Double.parseDouble(
                number.group(1) + "e" + Objects.requireNonNullElse(number.group(2), "0")));
      }
    }
    if (INFINITE.matcher(text).matches()) {
      return OptionalDouble.of(
          text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return NOT_A_NUMBER.matcher(text).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  /** Returns the numbers of a line that holds nothing but them and separators; else none. */
  static double[] row(String line) {
    List<String> words = words(line.replace("\uFEFF", ""));
    double[] row = new double[words.size()];
    for (int i = 0; i < row.length; i++) {
      OptionalDouble number = parse(words.get(i));
      if (number.isEmpty()) {
        return new double[0];
      }
      row[i] = number.getAsDouble();
    }
    return row;
  }

  /** Returns a list or a tuple without its wrapping, and without that of each item. */
  static String unwrapRow(String line) {
    String items = unwrap(plainText(line).replaceFirst("^(?:array|tensor)?\\((.+)\\)$", "$1"));
    return words(items).stream().map(Reply::unwrap).collect(Collectors.joining(","));
  }

  /** Returns the line without colours, and with ASCII's minus and space for their likes. */
  static String plainText(String line) {
    return withoutEscapes(line)
        .replace("\uFEFF", "")
        .replace('\u2212', '-')
        .replace('\u00a0', ' ')
        .strip();
  }

  /** Returns what the line holds inside its colours and a language's wrapping. */
  static String unwrap(String line) {
    String text = plainText(line);
    for (int depth = 0; depth < DEEPEST_WRAPPING; depth++) {
      for (Pattern wrapper : WRAPPERS) {
        Matcher wrapped = wrapper.matcher(text);
        if (wrapped.matches()) {
          text = wrapped.group(1).strip();
          break;
        }
      }
    }
    return text;
  }

  /** Returns the line as a message shows it: short, and with nothing that a terminal obeys. */
  static String show(String line) {
    String text = withoutEscapes(line).replaceAll("[\\p{Cc}&&[^\t]]", "?");
    return text.length() > SHOWN_WIDTH ? text.substring(0, SHOWN_WIDTH) + "..." : text;
  }

  static String quote(String line) {
    return "'" + show(line.strip()) + "'";
  }

  private static List<String> words(String line) {
    return SEPARATOR.splitAsStream(line.strip()).toList();
  }

  private static String withoutEscapes(String line) {
    return ESCAPES.matcher(line).replaceAll("");
  }
}
