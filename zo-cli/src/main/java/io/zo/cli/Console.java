package io.zo.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * Where a command writes, and how it hears of Ctrl-C.
 *
 * @param terminal gives the present width of the terminal behind {@code err}; 0 if it is not one
 */
record Console(
    PrintWriter out, PrintWriter err, IntSupplier terminal, BooleanSupplier interrupted) {
  private static final int WIDEST_TEXT = 100;

  /** Creates a console whose width never changes. */
  Console(PrintWriter out, PrintWriter err, int columns, BooleanSupplier interrupted) {
    this(out, err, () -> columns, interrupted);
  }

  int columns() {
    return terminal.getAsInt();
  }

  /** Returns the width at which to wrap text. */
  int width() {
    int columns = columns();
    return columns > 0 ? Math.min(columns, WIDEST_TEXT) : WIDEST_TEXT;
  }
}
