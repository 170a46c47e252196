package io.zo.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A terminal that folds its rows when it is made narrower, with the cursor kept on its letter. */
final class Screen {
  private static final Pattern TOKEN = Pattern.compile("(?s)\033\\[[?\\d]*[a-zA-Z]|.");

  private final List<StringBuilder> rows = new ArrayList<>(List.of(new StringBuilder()));
  private int width;
  private int row;
  private int column;
  private boolean wraps = true;

  Screen(int width) {
    this.width = width;
  }

  void print(String text) {
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      switch (token.group()) {
        case "\r" -> column = 0;
        case "\n" -> newRow();
        case "\033[?7l" -> wraps = false;
        case "\033[?7h" -> wraps = true;
        case "\033[K" -> rows.get(row).setLength(column);
        case "\033[J" -> {
          rows.get(row).setLength(column);
          rows.subList(row + 1, rows.size()).clear();
        }
        default -> put(token.group());
      }
    }
  }

  void resize(int columns) {
    width = columns;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).length() > width) {
        rows.add(i + 1, new StringBuilder(rows.get(i).substring(width)));
        rows.get(i).setLength(width);
        if (row == i && column >= width) {
          row++;
          column -= width;
        } else if (row > i) {
          row++;
        }
      }
    }
  }

  boolean wraps() {
    return wraps;
  }

  List<String> rows() {
    return rows.stream().map(text -> text.toString().stripTrailing()).toList();
  }

  private void put(String letter) {
    if (column == width) {
      newRow();
    }
    rows.get(row).replace(column, column + 1, letter);
    column = wraps ? column + 1 : Math.min(column + 1, width - 1);
  }

  private void newRow() {
    column = 0;
    if (++row == rows.size()) {
      rows.add(new StringBuilder());
    }
  }
}
