package io.zo.spark.internal;

import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.process.internal.WorkerNumbers;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * A run's objective on one executor: opened once, or once for each task thread if it is not
 * thread-safe.
 *
 * <p>This is the value that is broadcast. No job can be sure to visit every executor, but Spark
 * closes an {@link AutoCloseable} value wherever it drops it: when the broadcast is destroyed, and
 * when the executor exits. It may also drop it for want of memory, so a later task may open it
 * anew.
 */
final class Simulator implements Serializable, AutoCloseable {
  private static final long serialVersionUID = 1;

  private final byte[] objective;
  private final boolean threadSafe;
  private transient @Nullable Map<Object, Objective> opened;

  Simulator(byte[] objective, boolean threadSafe) {
    this.objective = objective;
    this.threadSafe = threadSafe;
  }

  /** Returns the opened objective that this thread may call. */
  synchronized Objective opened() {
    if (opened == null) {
      opened = new HashMap<>();
    }
    // Spark retires idle threads, whose copies would pile up in a long run.
    for (var copy : Map.copyOf(opened).entrySet()) {
      if (copy.getKey() instanceof Thread thread && !thread.isAlive()) {
        opened.remove(thread);
        copy.getValue().close();
      }
    }
    // A task opens at most one copy, and no two attempts in a Spark context share an id.
    return opened.computeIfAbsent(
        user(), unused -> WorkerNumbers.open(unpack(), TaskContext.get().taskAttemptId()));
  }

  /** Tells whether what {@link #opened} gave this thread is still open. */
  synchronized boolean holds(Objective copy) {
    return opened != null && opened.get(user()) == copy;
  }

  /** Opens the objective, and returns why that failed, or else an empty text. */
  String refusal() {
    try {
      opened();
      return "";
    } catch (InvalidInputException refusal) {
      return String.valueOf(refusal.getMessage());
    } catch (RuntimeException | LinkageError fault) {
      return "opening the objective threw " + fault;
    }
  }

  @Override
  public synchronized void close() {
    Map<Object, Objective> all = opened;
    opened = null;
    if (all != null) {
      all.values().forEach(Objective::close);
    }
  }

  private Object user() {
    return threadSafe ? this : Thread.currentThread();
  }

  private Objective unpack() {
    try {
      return (Objective) Parcel.unpack(objective);
    } catch (IOException | ClassNotFoundException fault) {
      throw new InvalidInputException(
          "the objective could not be read ("
              + fault
              + "); its classes must be in a jar or a folder on the driver's class path",
          fault);
    }
  }
}
