package io.zo.core.internal.sheet;

import io.zo.api.InvalidInputException;
import io.zo.core.internal.study.Values;
import io.zo.text.internal.Spelling;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of one table, whose other numbers may settle what 1,234 or 1.234 means. */
final class Numerals {
  /** What languages, and spreadsheets in any tongue, write for a number that they do not have. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?i)|[+-]?nan(\\(\\w*\\))?|n/?a|<na>|null|none|#\\p{L}[\\p{L}\\d/_."
              + " ]*[!?]?|#[\u00a1\u00bf].*|err:\\d+|-?1\\.#(qnan|snan|ind)0*");

  private static final Pattern KEPT_AS_TEXT = Pattern.compile("^'|^=\"(.*)\"$");
  private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=[\\d.])[dD](?=[+-]?\\d+$)");

  private final boolean commaSeparated;

  /** The decimal marks of the results that can be read in only one way. */
  private final Set<Character> marks = new HashSet<>();

  Numerals(char delimiter, Stream<String> results) {
    commaSeparated = delimiter == ',';
    results
        .map(Numerals::bare)
        .filter(cell -> !NO_NUMBER.matcher(cell).matches() && !Spelling.hasDoubtfulSeparator(cell))
        .filter(cell -> Spelling.decimal(cell).contains("."))
        .forEach(cell -> marks.add(lastMark(cell)));
    if (commaSeparated && marks.isEmpty()) {
      marks.add('.');
    }
  }

  /** Reads a result; NaN if there is none. A doubtful mark is never taken for thousands. */
  double real(String cell) {
    String text = bare(cell);
    if (NO_NUMBER.matcher(text).matches()) {
      return Double.NaN;
    }
    if (!Spelling.hasDoubtfulSeparator(text)) {
      return Values.number(FORTRAN_EXPONENT.matcher(text).replaceFirst("e"));
    }
    if (!marks.equals(Set.of(lastMark(text)))) {
      throw doubt(text, text + "0");
    }
    return Values.number(text.replace(',', '.'));
  }

  /** Reads an id or a seed. Being whole, 1,234 has only one meaning, but 12,000 has two. */
  long whole(String cell) {
    String text = bare(cell);
    if (!Spelling.hasDoubtfulSeparator(text)) {
      return Values.whole(text);
    }
    boolean groups = commaSeparated ? lastMark(text) == ',' : !text.endsWith("000");
    if (!groups) {
      throw doubt(text, text.substring(0, text.length() - 4));
    }
    return Values.whole(text.replace(".", ""));
  }

  private static InvalidInputException doubt(String text, String asDecimal) {
    return new InvalidInputException(
        "the mark in '%s' may be for thousands or for decimals; write %s or %s"
            .formatted(text, text.replaceAll("[.,]", ""), asDecimal));
  }

  private static char lastMark(String number) {
    return number.lastIndexOf(',') > number.lastIndexOf('.') ? ',' : '.';
  }

  private static String bare(String cell) {
    return KEPT_AS_TEXT.matcher(cell).replaceFirst("$1");
  }
}
