package io.zo.text.internal;

import io.zo.api.InvalidInputException;
import io.zo.api.internal.base.NearestNames;
import java.util.Collection;

/** Turns a misspelt name into an error that offers the nearest valid ones. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns the error for a name of the given kind that is not among the valid ones. */
  public static InvalidInputException unknown(String kind, String name, Collection<String> valid) {
    return new InvalidInputException(
        "unknown "
            + kind
            + " '"
            + NearestNames.shortened(name)
            + "'. "
            + NearestNames.advice(name, valid));
  }
}
