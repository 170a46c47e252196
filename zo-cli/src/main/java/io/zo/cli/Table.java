package io.zo.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Two columns: a label, and text that wraps within its own column. */
final class Table {
  private final String indent;
  private final int width;
  private final List<Map.Entry<String, String>> rows = new ArrayList<>();

  Table(String indent, int width) {
    this.width = width;
    this.indent = indent;
  }

  void add(String label, String text) {
    rows.add(Map.entry(label, text));
  }

  List<List<String>> cells() {
    return rows.stream().map(row -> List.of(row.getKey(), row.getValue())).toList();
  }

  @Override
  public String toString() {
    int column =
        indent.length() + 2 + rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0);
    StringBuilder table = new StringBuilder();
    for (Map.Entry<String, String> row : rows) {
      String label = indent + row.getKey();
      for (String line : wrap(row.getValue(), Math.max(30, width - column))) {
        table
            .append((label + " ".repeat(column - label.length()) + line).stripTrailing())
            .append('\n');
        label = "";
      }
    }
    return table.toString();
  }

  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n", -1)) {
      String rest = paragraph;
      for (int cut = rest.lastIndexOf(' ', width);
          rest.length() > width && cut > 0;
          cut = rest.lastIndexOf(' ', width)) {
        lines.add(rest.substring(0, cut));
        rest = rest.substring(cut + 1);
      }
      lines.add(rest);
    }
    return lines;
  }
}
