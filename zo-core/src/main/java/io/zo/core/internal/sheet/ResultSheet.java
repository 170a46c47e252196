package io.zo.core.internal.sheet;

import io.zo.api.InvalidInputException;
import io.zo.core.internal.sheet.Sheet.Line;
import io.zo.text.internal.Figures;
import io.zo.text.internal.TextFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The results in one file, read whole or refused with the line and the cause. */
public final class ResultSheet {
  private final Sheet sheet;
  private final int id;
  private final int seed;
  private final List<Integer> outputs;
  private final Numerals numerals;
  private final List<Row> rows = new ArrayList<>();
  private final Optional<String> warning;

  /**
   * One call's result.
   *
   * @param outputs NaN for each that is missing
   */
  public record Row(int line, long id, Optional<Long> seed, List<Double> outputs) {
    /** Returns the outputs as a run takes them. */
    public double[] values() {
      return outputs.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Adding 0 turns −0 into 0, as a spreadsheet does. */
    private boolean agreesWith(Row other) {
      return Arrays.equals(
          Arrays.stream(values()).map(value -> value + 0.0).toArray(),
          Arrays.stream(other.values()).map(value -> value + 0.0).toArray());
    }
  }

  /** Reads a file's bytes. */
  public ResultSheet(Path file, byte[] bytes, Columns columns) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("\u00d0\u00cf\u0011\u00e0")) {
      throw new InvalidInputException(file + " is a workbook or an archive; save it as CSV");
    }
    String text = TextFiles.typed(bytes, file).text().replaceFirst("^\uFEFF+", "");
    List<String> needed =
        Stream.concat(Stream.of(Columns.ID), columns.ofResults().stream()).toList();
    sheet = Sheet.of(file.toString(), text, needed, columns::meantBy);
    id = sheet.place(Columns.ID);
    seed = sheet.place(Columns.SEED);
    outputs = columns.ofResults().stream().map(sheet::place).toList();
    sheet.rows().forEach(this::checkWidth);
    numerals =
        new Numerals(
            sheet.delimiter(),
            sheet.rows().stream().flatMap(line -> outputs.stream().map(line.cells()::get)));
    readRows();
    warning = endsALine(bytes) ? Optional.empty() : doubtAboutTheEnd(text.lines().count());
  }

  /** Tells whether text, in any encoding that is read, has a line end after its last line. */
  public static boolean endsALine(byte[] bytes) {
    int last = bytes.length - 1;
    while (last > 0 && bytes[last] == 0) {
      last--;
    }
    return last >= 0 && (bytes[last] == '\n' || bytes[last] == '\r');
  }

  /** Returns the rows in order. Those that share an id agree. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns what the user should hear if the file is taken. */
  public Optional<String> warning() {
    return warning;
  }

  /** Returns the error for a row that the run does not take. */
  public InvalidInputException refusal(Row row, String cause) {
    return Sheet.refusal(sheet.file(), row.line, cause);
  }

  private void readRows() {
    Map<Long, Row> first = new HashMap<>();
    for (Line line : sheet.rows()) {
      Row row =
          new Row(
              line.number(),
              read(line, id, numerals::whole),
              seed < 0 || line.cells().get(seed).isEmpty()
                  ? Optional.empty()
                  : Optional.of(read(line, seed, numerals::whole)),
              outputs.stream().map(place -> read(line, place, numerals::real)).toList());
      Row earlier = first.putIfAbsent(row.id, row);
      if (earlier != null && !earlier.agreesWith(row)) {
        throw refusal(row, "call " + row.id + " has another result on line " + earlier.line);
      }
      rows.add(row);
    }
  }

  private <T> T read(Line line, int place, Function<String, T> reader) {
    try {
      return reader.apply(line.cells().get(place));
    } catch (InvalidInputException wrong) {
      throw sheet.refusal(line, sheet.header().cells().get(place) + ": " + wrong.getMessage());
    }
  }

  /** A missing cell is no failed call, and one too many may have shifted the rest. */
  private void checkWidth(Line line) {
    List<String> header = sheet.header().cells();
    List<String> cells = line.cells();
    String counts =
        "the row has %s, and the header %s: "
            .formatted(Figures.count(cells.size(), "cell"), header.size());
    if (header.stream().skip(cells.size()).anyMatch(heading -> !heading.isEmpty())) {
      throw sheet.refusal(
          line, counts + "it is cut short, or still being written. For a failed call, write nan");
    }
    int named = header.size();
    while (header.get(named - 1).isEmpty()) {
      named--;
    }
    boolean commas = sheet.delimiter() == ',';
    boolean mayHaveShifted = commas && !outputs.equals(List.of(named - 1));
    if ((mayHaveShifted && cells.size() > header.size())
        || cells.stream().skip(commas ? named : header.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw sheet.refusal(
          line,
          counts
              + (commas
                  ? "quote a number with a comma, and name every column"
                  : "name every column"));
    }
  }

  /** Some editors end no last line, and a number that is cut short is still a number. */
  private Optional<String> doubtAboutTheEnd(long lines) {
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Line last = sheet.rows().get(sheet.rows().size() - 1);
    int place = last.cells().size() - 1;
    if (last.number() != lines || (place != id && !outputs.contains(place))) {
      return Optional.empty();
    }
    String cell = last.cells().get(place);
    if (cell.isEmpty()) {
      throw sheet.refusal(
          last,
          "the file ends before this row's result, so it may be cut short. For a failed call,"
              + " write nan, or end the line");
    }
    return Optional.of(
        "%s, line %s: the line has no end, and its last cell was taken to be whole: %s"
            .formatted(sheet.file(), last.number(), cell));
  }
}
