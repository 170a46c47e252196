package io.zo.core.internal.evaluation;

/** A durable record of every evaluation, from which a run is replayed. */
public interface Journal {
  /** Records nothing. */
  Journal NONE = new Journal() {};

  /**
   * Opens the next request, and reports to the receiver whichever of its outcomes are on record.
   */
  default void begin(Request request, Receiver recorded) {}

  /** Returns the count of calls that were asked for before the part that can be replayed. */
  default long askedBefore() {
    return 0;
  }

  /** Records one outcome of the open request. Any thread may call. */
  default void record(int index, double value, double[] outputs, String failure) {}

  /** Takes outcomes that are on record. */
  @FunctionalInterface
  interface Receiver {
    /**
     * Takes one outcome: a finite value, or NaN and the cause of the failure.
     *
     * @param outputs all of them if the call gave several and did not fail; otherwise none
     */
    void accept(int index, double value, double[] outputs, String failure);
  }
}
