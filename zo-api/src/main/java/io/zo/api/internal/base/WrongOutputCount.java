package io.zo.api.internal.base;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call gave more or fewer numbers than there are outputs, so none can be trusted. */
public final class WrongOutputCount extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final double @Nullable [] reply;

  /** Describes a reply that does not fit the names. */
  public WrongOutputCount(List<String> names, double @Nullable [] reply) {
    super(
        "expected one number for each of "
            + names
            + ", but got "
            + (reply == null ? "null" : reply.length));
    this.reply = reply;
  }

  /** Returns what the call gave. */
  public double @Nullable [] reply() {
    return reply;
  }
}
