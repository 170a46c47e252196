package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.base.WrongOutputCount;
import io.zo.process.internal.SimulatorFault;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Collects the outcomes of one request in index order, whatever order they arrive in. */
final class Outcomes {
  private static final double[] NONE = {};
  private static final double[][] NO_ROWS = {};

  private final Outputs meaning;
  private final double[] values;

  /** Empty if a call has one output. */
  private final double[][] outputs;

  private final boolean[] known;
  private final Map<Integer, String> failures = new ConcurrentHashMap<>();
  private final long askedBefore;
  private final LongAdder spent;
  private boolean partlyReplayed;

  Outcomes(int size, long askedBefore, Outputs meaning, LongAdder spent) {
    this.askedBefore = askedBefore;
    this.meaning = meaning;
    this.outputs = meaning.count() > 1 ? new double[size][] : NO_ROWS;
    this.values = new double[size];
    this.known = new boolean[size];
    this.spent = spent;
  }

  /** Returns the outcomes of calls that cannot be made, and so cost nothing. */
  static Outcomes allFailed(int size, Outputs meaning) {
    Outcomes outcomes = new Outcomes(size, 0, meaning, new LongAdder());
    IntStream.range(0, size).forEach(index -> outcomes.accept(index, Double.NaN, NONE, ""));
    return outcomes;
  }

  /** Takes an outcome from the journal. */
  void replay(int index, double value, double[] given, String failure) {
    partlyReplayed = true;
    accept(index, value, given, failure);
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

  /** Returns where the results of the calls with these indices go, with no run to halt. */
  NumberedResults awaiting(int[] indices, Journal journal) {
    return new Live(index -> indices[index], journal, new Cancellation(() -> false));
  }

  /** Returns the values, with NaN for each failure. */
  double[] values() {
    return values;
  }

  /** Returns the outputs of each call, all NaN for a failure. */
  double[][] outputs() {
    return IntStream.range(0, values.length).mapToObj(outputsByCall()).toArray(double[][]::new);
  }

  /** As {@link #outputs}, by index. It holds on to nothing but the numbers, so it may be kept. */
  IntFunction<double[]> outputsByCall() {
    double[][] rows = outputs;
    double[] only = values;
    return rows.length > 0 ? i -> rows[i] : i -> new double[] {only[i]};
  }

  /** Takes the outcome of another try in place of a failure. */
  void replace(int index, Outcomes again, int indexThere) {
    values[index] = again.values[indexThere];
    if (outputs.length > 0) {
      outputs[index] = again.outputs[indexThere];
    }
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

  private void accept(int index, double value, double[] given, String failure) {
    if (!known[index]) {
      known[index] = true;
      values[index] = value;
      if (outputs.length > 0) {
        outputs[index] = Double.isNaN(value) ? Vectors.filled(meaning.count(), Double.NaN) : given;
      }
      if (Double.isNaN(value)) {
        failures.put(index, failure);
      }
      spent.increment();
    }
  }

  private final class Live implements NumberedResults {
    private final IntUnaryOperator position;
    private final Journal journal;
    private final Cancellation cancellation;

    Live(IntUnaryOperator position, Journal journal, Cancellation cancellation) {
      this.position = position;
      this.journal = journal;
      this.cancellation = cancellation;
    }

    @Override
    public long id(int index) {
      return askedBefore + position.applyAsInt(index) + 1;
    }

    @Override
    public void returned(int index, double value) {
      if (outputs.length > 0) {
        returnedOutputs(index, new double[] {value});
      } else if (Double.isFinite(value)) {
        keep(index, value, NONE, "");
      } else {
        fail(index, "it returned " + value);
      }
    }

    @Override
    public void returnedOutputs(int index, double[] given) {
      if (given == null || given.length != meaning.count()) {
        threw(index, new WrongOutputCount(meaning.names(), given));
      } else if (outputs.length == 0) {
        returned(index, given[0]);
      } else {
        double[] copy = given.clone();
        String failure = meaning.failure(copy);
        if (failure.isEmpty()) {
          keep(index, meaning.value(copy), copy, "");
        } else {
          fail(index, failure);
        }
      }
    }

    @Override
    public void threw(int index, Throwable cause) {
      if (cause instanceof SimulatorFault fault && fault.isFatal()) {
        cancellation.request(new Stop(Status.FAILED, fault.describe()));
      } else if (cause instanceof WrongOutputCount wrong) {
        abandon(meaning.misfit(wrong.reply()));
      } else if (cause instanceof InterruptedException) {
        cancellation.interrupt();
      }
      if (cancellation.isRequested()) {
        // Halting is what broke this call. It is paid for, but a resumed run must make it again.
        spent.increment();
      } else {
        fail(index, cause instanceof SimulatorFault fault ? fault.describe() : "it threw " + cause);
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

    private void fail(int index, String failure) {
      keep(index, Double.NaN, NONE, failure);
    }

    private void keep(int index, double value, double[] given, String failure) {
      accept(position.applyAsInt(index), value, given, failure);
      journal.record(position.applyAsInt(index), value, given, failure);
    }
  }
}
