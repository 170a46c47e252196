package io.zo.core.internal.inference;

/** Ends the search for intervals, with a sentence on why the calls do not support them. */
final class Unsupported extends RuntimeException {
  private final String reason;

  Unsupported(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  static Unsupported noFit() {
    return new Unsupported("No smooth model fits the calls near the answer.");
  }

  String reason() {
    return reason;
  }

  static Unsupported tooFewCalls() {
    return new Unsupported("Too few calls lie near the answer. A larger budget would add some.");
  }

  static Unsupported flat() {
    return new Unsupported(
        "The calls near the answer do not show a clear optimum: in some direction the objective is"
            + " flat, or too noisy for this budget.");
  }
}
