package io.zo.core.internal.process;

import io.zo.api.Objective;
import io.zo.api.internal.WorkerNumbers;
import io.zo.core.internal.evaluation.SimulatorFault;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/**
 * The processes of one run. Each concurrent caller gets a numbered place, the lowest that is free.
 */
public final class ProcessPool implements Objective {
  private static final long serialVersionUID = 1;

  /**
   * Ctrl-C reaches the simulator a moment before the run hears of it. A failure waits this long, so
   * that it is not put on record as the simulator's own. The figure is a guess.
   */
  private static final long INTERRUPT_LAG_MILLIS = 50;

  /**
   * The wait when the exit status itself points to Ctrl-C, enough for a busy machine. The figure is
   * a guess.
   */
  private static final long SIGNAL_LAG_MILLIS = 1_000;

  /**
   * The time that the workers have, all together, to exit at the end of their input. The figure is
   * a guess.
   */
  private static final long GRACE_NANOS = 1_000_000_000;

  private final Command command;
  private final int firstNumber = WorkerNumbers.first();
  private final transient Placeholders placeholders;
  private final transient List<Protocol> places = new ArrayList<>();
  private final transient BitSet taken = new BitSet();
  private final transient CountDownLatch closed = new CountDownLatch(1);
  private final transient AtomicBoolean hinted = new AtomicBoolean();
  private volatile boolean hasAnswered;

  /** Creates an empty pool. */
  public ProcessPool(Command command) {
    this.command = command;
    this.placeholders = new Placeholders(command);
  }

  @Override
  public double evaluate(double[] x, int seed) throws InterruptedException, SimulatorFault {
    int number = take(x.length);
    try {
      double value = place(number).evaluate(x, seed);
      hasAnswered = true;
      return value;
    } catch (IOException fault) {
      String account =
          "command "
              + Command.show(command.words())
              + " could not be started: "
              + fault.getMessage();
      throw hasAnswered
          ? SimulatorFault.passing("the " + account)
          : SimulatorFault.fatal("The " + account);
    } catch (SimulatorFault fault) {
      long lag = place(number).wasAskedToStop() ? SIGNAL_LAG_MILLIS : INTERRUPT_LAG_MILLIS;
      var unused = closed.await(lag, TimeUnit.MILLISECONDS);
      throw fault;
    } finally {
      release(number);
    }
  }

  @Override
  public void close() {
    List<Protocol> all;
    synchronized (this) {
      closed.countDown();
      all = List.copyOf(places);
    }
    all.forEach(Protocol::dismiss);
    long deadline = System.nanoTime() + GRACE_NANOS;
    all.forEach(place -> place.end(Math.max(0, deadline - System.nanoTime())));
  }

  private synchronized int take(int dimension) throws SimulatorFault {
    if (closed.getCount() == 0) {
      throw SimulatorFault.passing("the run has ended");
    }
    int number = taken.nextClearBit(0);
    taken.set(number);
    if (places.isEmpty() && placeholders.leaveOutThePoint(dimension)) {
      LoggerFactory.getLogger(ProcessPool.class)
          .warn(
              "The command has {seed} but no {x}, {file} or variable, so it is never told the"
                  + " point.");
    }
    if (number == places.size()) {
      places.add(
          placeholders.exist(dimension)
              ? new OneShot(command, placeholders, firstNumber + number)
              : new Worker(command, firstNumber + number, hinted));
    }
    return number;
  }

  private synchronized Protocol place(int number) {
    return places.get(number);
  }

  private synchronized void release(int number) {
    taken.clear(number);
  }
}
