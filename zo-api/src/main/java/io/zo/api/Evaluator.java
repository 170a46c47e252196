package io.zo.api;

import java.io.Serializable;

/**
 * Runs batches of evaluations: on threads, or on a cluster.
 *
 * <p>The contract: each evaluation of a batch is reported once, under its index, in any order and
 * from any thread, with exactly the value that the objective gave. Nothing is reported after {@link
 * #evaluate} returns.
 */
public interface Evaluator extends Plugin {

  /**
   * Takes the run's objective, after {@link #start} and before any batch. The evaluator calls
   * {@link Objective#open} wherever it runs it.
   *
   * @param threadSafe whether several threads may call one instance of the objective
   * @param workers how many evaluations the user wants at once
   * @throws InvalidInputException if it cannot run this objective
   */
  void open(Objective objective, boolean threadSafe, int workers);

  /**
   * Takes the place of {@link #open} for a problem with several outputs. From then on the evaluator
   * calls {@link Objective#outputs}, and reports to {@link Results#returnedOutputs}.
   *
   * @throws InvalidInputException unless this is overridden
   */
  default void openForOutputs(Objective objective, boolean threadSafe, int workers) {
    throw new InvalidInputException(
        "the evaluator '"
            + name()
            + "' gives one output for each call, but the problem has several");
  }

  /** Evaluates the whole batch, or less once {@link Results#isHalted()}. */
  void evaluate(Batch batch, Results results);

  /**
   * Releases everything, the opened objective included. Called when the run ends, and from another
   * thread to cut a batch short. May be called more than once.
   */
  void close();

  /**
   * Evaluations to run, with those of one seed next to each other. Immutable. Implemented by zo.
   */
  interface Batch extends Serializable {
    /** Returns the number of evaluations. */
    int size();

    /** Returns the seed of one evaluation. */
    int seed(int index);

    /** Returns the point of one evaluation, in a new array. */
    double[] point(int index);
  }

  /** Takes the outcomes of a batch as they arrive. Thread-safe. Implemented by zo. */
  interface Results {
    /** Reports what the objective returned, finite or not. */
    void returned(int index, double value);

    /** Reports what {@link Objective#outputs} returned, whatever its length. It is copied. */
    default void returnedOutputs(int index, double[] outputs) {
      abandon("The evaluator gave several outputs where one was asked for.");
    }

    /** Reports what the objective threw. */
    void threw(int index, Throwable cause);

    /** Tells whether the run has ended, so that no further evaluation should begin. */
    boolean isHalted();

    /**
     * Ends the run as failed, because the evaluator itself cannot go on. What was reported is kept,
     * and the run can be resumed.
     *
     * @param reason a sentence for the user
     */
    default void abandon(String reason) {
      throw new IllegalStateException(reason);
    }
  }
}
