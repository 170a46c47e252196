package io.zo.process.internal;

/** A failed evaluation whose message is already fit for the user. */
public final class SimulatorFault extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean fatal;

  private SimulatorFault(String message, boolean fatal) {
    super(message, null, false, false);
    this.fatal = fatal;
  }

  /** Returns a fault that another try may not meet. */
  public static SimulatorFault passing(String message) {
    return new SimulatorFault(message, false);
  }

  /** Returns a fault after which no answer of this simulator can be trusted. */
  public static SimulatorFault fatal(String message) {
    return new SimulatorFault(message, true);
  }

  public boolean isFatal() {
    return fatal;
  }

  public String describe() {
    return String.valueOf(getMessage());
  }
}
