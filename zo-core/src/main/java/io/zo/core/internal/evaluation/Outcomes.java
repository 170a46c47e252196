package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;
import io.zo.api.Status;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Collects the outcomes of one request in index order, whatever order they arrive in. */
final class Outcomes {
  private final double[] values;
  private final boolean[] known;
  private final Map<Integer, String> failures = new ConcurrentHashMap<>();
  private final LongAdder spent;
  private boolean partlyReplayed;

  Outcomes(int size, LongAdder spent) {
    this.values = new double[size];
    this.known = new boolean[size];
    this.spent = spent;
  }

  /** Takes an outcome from the journal. */
  void replay(int index, double value, String failure) {
    partlyReplayed = true;
    accept(index, value, failure);
  }

  /** Has the evaluator supply whatever the journal did not. */
  void complete(Request request, Evaluator evaluator, Journal journal, Cancellation cancellation) {
    if (partlyReplayed) {
      int[] missing = IntStream.range(0, known.length).filter(index -> !known[index]).toArray();
      if (missing.length > 0) {
        evaluator.evaluate(
            request.select(missing), new Live(index -> missing[index], journal, cancellation));
      }
    } else {
      evaluator.evaluate(request, new Live(index -> index, journal, cancellation));
    }
    for (boolean isKnown : known) {
      if (!isKnown) {
        cancellation.check();
        throw new Stop(
            Status.FAILED,
            "The evaluator '" + evaluator.name() + "' left part of a batch unanswered.");
      }
    }
  }

  /** Returns the values, with NaN for each failure. */
  double[] values() {
    return values;
  }

  /** Returns the indices that failed, in order. */
  int[] failed() {
    return failures.isEmpty()
        ? new int[0]
        : failures.keySet().stream().mapToInt(i -> i).sorted().toArray();
  }

  String failure(int index) {
    return failures.getOrDefault(index, "");
  }

  private void accept(int index, double value, String failure) {
    if (!known[index]) {
      known[index] = true;
      values[index] = value;
      if (Double.isNaN(value)) {
        failures.put(index, failure);
      }
      spent.increment();
    }
  }

  private final class Live implements Evaluator.Results {
    private final IntUnaryOperator position;
    private final Journal journal;
    private final Cancellation cancellation;

    Live(IntUnaryOperator position, Journal journal, Cancellation cancellation) {
      this.position = position;
      this.journal = journal;
      this.cancellation = cancellation;
    }

    @Override
    public void returned(int index, double value) {
      if (Double.isFinite(value)) {
        keep(index, value, "");
      } else {
        keep(index, Double.NaN, "it returned " + value);
      }
    }

    @Override
    public void threw(int index, Throwable cause) {
      if (cause instanceof SimulatorFault fault && fault.isFatal()) {
        cancellation.request(new Stop(Status.FAILED, fault.describe()));
      } else if (cause instanceof InterruptedException && !cancellation.isRequested()) {
        cancellation.interrupt();
      }
      if (cancellation.isRequested()) {
        // Halting is what broke this call. It is paid for, but a resumed run must make it again.
        spent.increment();
      } else {
        keep(
            index,
            Double.NaN,
            cause instanceof SimulatorFault fault ? fault.describe() : "it threw " + cause);
      }
    }

    @Override
    public void abandon(String reason) {
      cancellation.request(new Stop(Status.FAILED, reason));
    }

    @Override
    public boolean isHalted() {
      return cancellation.isRequested();
    }

    private void keep(int index, double value, String failure) {
      accept(position.applyAsInt(index), value, failure);
      journal.record(position.applyAsInt(index), value, failure);
    }
  }
}
