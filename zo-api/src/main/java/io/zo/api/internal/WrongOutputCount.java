package io.zo.api.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call gave more or fewer numbers than there are outputs, so none can be trusted. */
public final class WrongOutputCount extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Describes a reply that does not fit the names. */
  public WrongOutputCount(List<String> names, double @Nullable [] reply) {
    super(
        "The problem names "
            + Figures.count(names.size(), "output")
            + " ("
            + String.join(", ", names)
            + "), but a call returned "
            + (reply == null
                ? "null"
                : Figures.count(reply.length, "number") + ": " + Figures.point(reply))
            + ".");
  }
}
