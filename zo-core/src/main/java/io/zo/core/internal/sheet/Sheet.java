package io.zo.core.internal.sheet;

import io.zo.api.InvalidInputException;
import io.zo.core.internal.text.Csv;
import io.zo.text.internal.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table in any dialect of CSV. The header is found by the columns that it must have, which also
 * settles the delimiter, and so leaves nothing to guess.
 *
 * @param header its cells are the columns meant
 * @param rows those below the header that are not blank
 */
record Sheet(String file, char delimiter, Line header, List<Line> rows) {
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\w])\\W*");

  /** The lines that are searched for a header, so that a wrong file is refused at once. A guess. */
  private static final int LONGEST_TITLE = 1_000;

  /** A record, and the line on which it begins. */
  record Line(int number, List<String> cells) {
    boolean isBlank() {
      return cells.stream().allMatch(String::isEmpty);
    }
  }

  /** Reads a table that has the needed columns, under headings that a function interprets. */
  static Sheet of(String file, String text, List<String> needed, UnaryOperator<String> meaning) {
    List<String> lines = text.lines().toList();
    Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
    String delimiters = declared.matches() ? declared.group(1) : DELIMITERS;
    Line nearest = new Line(1, List.of());
    for (int i = 0; i < Math.min(lines.size(), LONGEST_TITLE); i++) {
      for (int k = 0; k < delimiters.length(); k++) {
        char delimiter = delimiters.charAt(k);
        List<String> cells = cellsOf(lines.get(i), delimiter).stream().map(meaning).toList();
        Line header = new Line(i + 1, cells);
        if (cells.containsAll(needed)) {
          Sheet sheet = new Sheet(file, delimiter, header, new ArrayList<>());
          sheet.refuseRowsAbove(lines.subList(0, i), cells.indexOf(needed.get(0)));
          sheet.readRows(lines.subList(i + 1, lines.size()), meaning);
          return sheet;
        }
        nearest =
            missing(header, needed).size() < missing(nearest, needed).size() ? header : nearest;
      }
    }
    throw refusal(
        file,
        nearest.number,
        (text.isBlank()
                ? "the file is empty, perhaps as it is still being written"
                : nearest.cells.isEmpty()
                    ? "found no header"
                    : "the header lacks " + String.join(", ", missing(nearest, needed)))
            + "; it needs the columns "
            + String.join(", ", needed)
            + ", with commas, semicolons or tabs between them");
  }

  /** Returns the place of a column, or -1. */
  int place(String column) {
    int place = header.cells.indexOf(column);
    if (place != header.cells.lastIndexOf(column)) {
      throw refusal(
          header,
          "columns %s and %s both stand for '%s'; remove or rename one"
              .formatted(place + 1, header.cells.lastIndexOf(column) + 1, column));
    }
    return place;
  }

  InvalidInputException refusal(Line line, String cause) {
    return refusal(file, line.number, cause);
  }

  static InvalidInputException refusal(String file, int line, String cause) {
    return new InvalidInputException(file + ", line " + line + ": " + cause);
  }

  private static List<String> missing(Line header, List<String> needed) {
    return needed.stream().filter(column -> !header.cells.contains(column)).toList();
  }

  /** Sorting a file moves its header down, and the rows above it must not pass for a title. */
  private void refuseRowsAbove(List<String> title, int key) {
    for (int i = 0; i < title.size(); i++) {
      List<String> cells = cellsOf(title.get(i), delimiter);
      if (cells.size() == header.cells.size() && cells.get(key).matches("\\d+")) {
        throw refusal(file, i + 1, "this row is above the header, on line " + header.number);
      }
    }
  }

  private void readRows(List<String> lines, UnaryOperator<String> meaning) {
    int next = header.number + 1;
    try (CSVParser parser = CSVParser.parse(String.join("\n", lines), format(delimiter))) {
      for (CSVRecord record : parser) {
        Line row = new Line(next, plain(record));
        next = header.number + 1 + (int) parser.getCurrentLineNumber();
        if (!row.isBlank() && !repeatsHeader(row, meaning)) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw refusal(file, next, "a quoted cell is not closed, or has text after its closing quote");
    }
  }

  /** Files that were joined with cat have a header each. */
  private boolean repeatsHeader(Line row, UnaryOperator<String> meaning) {
    return meaning.apply(row.cells.get(0)).equals(header.cells.get(0))
        && row.cells.stream().map(meaning).toList().equals(header.cells);
  }

  /** A title need not be CSV. */
  private static List<String> cellsOf(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(Sheet::plain).orElse(List.of());
    } catch (IOException | UncheckedIOException malformed) {
      return List.of();
    }
  }

  private static List<String> plain(CSVRecord record) {
    return record.stream().map(Spelling::plain).toList();
  }

  private static CSVFormat format(char delimiter) {
    return Csv.FORMAT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
  }
}
