package io.zo.core.internal.folder;

import io.zo.api.Problem;
import io.zo.core.internal.text.Csv;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The names of a table's columns, no two alike. */
public final class Header {
  private Header() {}

  /**
   * Returns the variables between the table's own columns. A variable whose name is another
   * column's gets "x." before it, until it is no one else's.
   */
  public static List<String> of(List<String> before, Problem problem, List<String> after) {
    List<String> names =
        IntStream.range(0, problem.dimension()).mapToObj(j -> Csv.asText(problem.name(j))).toList();
    Set<String> wanted = new HashSet<>(names);
    Set<String> taken = new HashSet<>(before);
    taken.addAll(after);
    List<String> header = new ArrayList<>(before);
    for (String name : names) {
      String column = name;
      while (taken.contains(column) || (!column.equals(name) && wanted.contains(column))) {
        column = "x." + column;
      }
      taken.add(column);
      header.add(column);
    }
    header.addAll(after);
    return header;
  }
}
