package io.zo.core.internal.iteration;

/** The step that a line search chose: a length α along its line. */
record Stride(SampleLine line, double length) {
  /** Returns where it leads. */
  double[] point() {
    return line.path().point(length);
  }

  /** Returns s, which is αp away from bounds. */
  double[] displacement() {
    return line.path().displacement(length);
  }

  /** Returns p. */
  double[] direction() {
    return line.path().direction();
  }

  /** Tells whether the objective was evaluated where it leads. */
  boolean wasTried() {
    return line.wasTried(length);
  }

  /** Returns the change in value: measured if it was tried, else predicted. */
  double change() {
    return line.knownChange(length);
  }
}
