package io.zo.core.internal.sheet;

import io.zo.api.Problem;
import io.zo.core.internal.folder.Header;
import io.zo.core.internal.text.Csv;
import io.zo.text.internal.Notation;
import io.zo.text.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem's columns. A table of calls, with results added, is a table of results. */
public final class Columns {
  static final String ID = "id";
  static final String SEED = "seed";
  static final String VALUE = "value";

  private final List<String> outputs = new ArrayList<>();
  private final List<String> ofCalls;
  private final List<String> own;
  private final Notation notation;

  /** Names the columns so that none can be taken for another, in any letter case. */
  public Columns(Problem problem) {
    for (String name : problem.outputs()) {
      String column = name;
      while (isAmong(List.of(ID, SEED), column)
          || (!column.equals(name) && isAmong(problem.outputs(), column))) {
        column = "output." + column;
      }
      outputs.add(column);
    }
    own = Stream.concat(Stream.of(ID, SEED, VALUE), outputs.stream()).toList();
    Stream<String> lookAlikes =
        IntStream.range(0, problem.dimension())
            .mapToObj(problem::name)
            .filter(name -> isAmong(own, name));
    ofCalls =
        Header.of(List.of(ID, SEED), problem, Stream.concat(own.stream(), lookAlikes).toList())
            .subList(0, 2 + problem.dimension());
    notation = Notation.of(problem);
  }

  /** Returns the first line of a table of calls, without its line end. */
  public String header() {
    return Csv.FORMAT.format(ofCalls.toArray());
  }

  /** Returns a call's line, which reads back to the same bits. */
  public String row(long id, int seed, double[] x) {
    return id + "," + seed + "," + notation.text(x).replace(' ', ',');
  }

  /** Returns the columns that hold a result, in the order of the outputs. */
  List<String> ofResults() {
    return outputs.size() > 1 ? outputs : List.of(VALUE);
  }

  /** Returns the column that a heading means. A lone output may go by its name, or by "value". */
  String meantBy(String heading) {
    String column = Spelling.among(own, heading);
    return outputs.equals(List.of(column)) ? VALUE : column;
  }

  private static boolean isAmong(List<String> names, String name) {
    return names.stream().anyMatch(other -> Spelling.alike(other, name));
  }
}
