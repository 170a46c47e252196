package io.zo.cli.contract;

import io.zo.api.Vectors;
import io.zo.text.internal.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A broken promise, in a sentence for the plugin's author. An error, so that it also gets out of a
 * plugin that catches every exception.
 */
final class Breach extends Error {
  private static final long serialVersionUID = 1;

  Breach(String expected, String seen) {
    super("Expected " + expected + ", but " + seen + ".", null, false, false);
  }

  /** Returns the vector if it is there, has the length and is finite. */
  static double[] unlessSound(String what, double @Nullable [] vector, int length) {
    if (vector == null || vector.length != length || !Vectors.isFinite(vector)) {
      throw new Breach(
          what + " to hold " + Figures.count(length, "finite number"),
          "it was " + (vector == null ? "null" : Figures.point(vector)));
    }
    return vector;
  }
}
