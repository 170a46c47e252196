package io.zo.process.internal;

import io.zo.api.Objective;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The processes of one run. Each concurrent caller gets a numbered place, the lowest that is free.
 */
public final class ProcessPool implements Objective, Remarking {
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
  private final transient Remarks remarks = new Remarks();
  private final transient CallFolders folders = new CallFolders(remarks);
  private final transient Inputs inputs;
  private transient volatile Function<double[], String> judge;
  private volatile boolean hasAnswered;

  /** Creates an empty pool. */
  public ProcessPool(Command command) {
    this.command = command;
    this.judge =
        values ->
            Double.isFinite(values[command.objective()])
                ? ""
                : "it returned " + values[command.objective()];
    this.inputs = new Inputs(command);
    this.placeholders = new Placeholders(command, inputs);
  }

  @Override
  public double evaluate(double[] x, int seed) throws InterruptedException, SimulatorFault {
    return outputs(x, seed)[command.objective()];
  }

  @Override
  public double[] outputs(double[] x, int seed) throws InterruptedException, SimulatorFault {
    if (remarks.isFirst(Placeholders.class)) {
      placeholders.warning(x.length).ifPresent(remarks::warn);
    }
    int number = take(x.length);
    Optional<String> failure = Optional.empty();
    try {
      double[] values = place(number).evaluate(x, seed);
      hasAnswered = true;
      if (command.files().exist()) {
        failure = Optional.of(judge.apply(values)).filter(cause -> !cause.isEmpty());
      }
      return values;
    } catch (IOException fault) {
      String account =
          "command "
              + Command.show(command.words())
              + " could not be started: "
              + fault.getMessage();
      failure = Optional.of("the " + account);
      throw hasAnswered
          ? SimulatorFault.passing("the " + account)
          : SimulatorFault.fatal("The " + account);
    } catch (SimulatorFault fault) {
      long lag = place(number).wasAskedToStop() ? SIGNAL_LAG_MILLIS : INTERRUPT_LAG_MILLIS;
      var unused = closed.await(lag, TimeUnit.MILLISECONDS);
      failure = Optional.ofNullable(fault.getMessage());
      throw fault;
    } finally {
      // A call that the end of the run cut short is no fault of the simulator.
      place(number).conclude(closed.getCount() == 0 ? Optional.empty() : failure);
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
    // Side by side, so that the graces do not add up.
    all.stream()
        .map(
            place ->
                CompletableFuture.runAsync(
                    () -> place.end(GRACE_NANOS), task -> Daemons.start("zo-ending", task)))
        .toList()
        .forEach(CompletableFuture::join);
    folders.close();
  }

  @Override
  public void judgeBy(Function<double[], String> failureOf) {
    judge = failureOf;
  }

  @Override
  public void keepFilesUnder(Path runFolder) {
    folders.keepUnder(runFolder);
  }

  @Override
  public void warnThrough(Consumer<String> warnings) {
    remarks.warnThrough(warnings);
  }

  @Override
  public List<String> readings() {
    return remarks.readings();
  }

  private synchronized int take(int dimension) throws SimulatorFault {
    if (closed.getCount() == 0) {
      throw SimulatorFault.passing("the run has ended");
    }
    if (places.isEmpty()) {
      // A run has checked this already, but a caller outside of one has not.
      placeholders.refuseMisspelt(dimension);
    }
    int number = taken.nextClearBit(0);
    taken.set(number);
    if (number == places.size()) {
      places.add(
          placeholders.exist(dimension)
              ? new OneShot(command, placeholders, inputs, folders, firstNumber + number, remarks)
              : new Worker(command, firstNumber + number, remarks));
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
