package io.zo.text.internal;

import io.zo.api.Problem;
import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a variable's value is written, always so that it reads back to the same bits. One on a grid
 * is a plain decimal, since C++ and Fortran misread 3.0 or 1.0E7 as an integer without a word.
 */
public record Notation(BitSet onGrid) implements Serializable {
  /** For a problem whose variables are all real. */
  public static final Notation REAL = new Notation(new BitSet());

  /** Returns a problem's notation. Unknown names are passed over, and refused elsewhere. */
  public static Notation of(Problem problem) {
    if (problem.integers().isEmpty() && problem.steps().isEmpty()) {
      return REAL;
    }
    BitSet onGrid = new BitSet();
    for (int j = 0; j < problem.dimension(); j++) {
      String name = problem.name(j);
      onGrid.set(j, problem.integers().contains(name) || problem.steps().containsKey(name));
    }
    return new Notation(onGrid);
  }

  /** Tells whether a variable is whole or has a step. */
  public boolean isOnGrid(int variable) {
    return onGrid.get(variable);
  }

  /** Returns one variable's value. */
  public String text(int variable, double value) {
    return isOnGrid(variable) ? Figures.plain(value) : Double.toString(value);
  }

  /** Returns a point's values, with spaces between them. */
  public String text(double[] x) {
    return IntStream.range(0, x.length)
        .mapToObj(j -> text(j, x[j]))
        .collect(Collectors.joining(" "));
  }
}
