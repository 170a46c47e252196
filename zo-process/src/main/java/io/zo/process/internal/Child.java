package io.zo.process.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One running simulator process, with both of its outputs being drained. */
final class Child {

  /**
   * How long a descendant may go on writing after the process itself has exited. The figure is a
   * guess.
   */
  private static final long STRAGGLER_MILLIS = 500;

  /** Only a descendant that could not be ended makes this wait run out. The figure is a guess. */
  private static final long DRAIN_MILLIS = 2_000;

  /** What SIGHUP, SIGINT and SIGTERM leave as the exit status. */
  private static final Set<Integer> ASKED_TO_STOP = Set.of(129, 130, 143);

  /** A process that a signal ended has 128 plus the signal's number as its exit status. */
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          132, " (SIGILL)",
          134, " (SIGABRT)",
          136, " (SIGFPE)",
          137, " (SIGKILL, as when memory runs out)",
          139, " (SIGSEGV)");

  private final List<String> words;
  private final Process process;
  private final ProcessTree tree;
  private final OutputReader output;
  private final OutputReader errors;
  private volatile boolean cutShort;

  /**
   * Starts the process, which passes each line that it prints to the consumer.
   *
   * @param tap wraps its standard output, and then its standard error
   */
  Child(
      List<String> words,
      String folder,
      String mark,
      Map<String, String> environment,
      UnaryOperator<InputStream> tap,
      Consumer<String> lines,
      Runnable atEndOfOutput)
      throws IOException {
    this.words = words;
    ProcessBuilder builder = new ProcessBuilder(words).directory(new File(folder));
    builder.environment().putAll(environment);
    builder.environment().put(ProcessTree.MARK, mark);
    process = builder.start();
    tree = new ProcessTree(process.toHandle(), mark);
    output = new OutputReader(tap.apply(process.getInputStream()), lines, atEndOfOutput);
    errors = new OutputReader(tap.apply(process.getErrorStream()), line -> {}, () -> {});
  }

  /** Sends one line. A process that has died is noticed by the end of its output, not here. */
  void send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException dead) {
      closeInput();
    }
  }

  void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException dead) {
      // Nothing is left to tell it.
    }
  }

  /**
   * Waits for the process to exit and for its output to be read; returns false if it has not
   * exited.
   */
  boolean awaitExit(long nanos) throws InterruptedException {
    boolean exited = process.waitFor(nanos, TimeUnit.NANOSECONDS);
    if (exited && !awaitOutput(STRAGGLER_MILLIS)) {
      kill();
      awaitOutput(DRAIN_MILLIS);
    }
    return exited;
  }

  private boolean awaitOutput(long millis) throws InterruptedException {
    return output.awaitEnd(millis) && errors.awaitEnd(millis);
  }

  boolean wasAskedToStop() {
    return !isAlive() && ASKED_TO_STOP.contains(exitStatus());
  }

  int exitStatus() {
    return process.exitValue();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  boolean isWaitingForInput() {
    return tree.isWaitingForInput();
  }

  boolean isReading() {
    return tree.isReading();
  }

  boolean isIdle() {
    return tree.isIdle();
  }

  /** Ends the process and its descendants, which get a moment to clean up. */
  void kill() {
    if (isAlive()) {
      cutShort = true;
    }
    tree.end();
  }

  /** Tells whether zo ended it. What it printed as it cleaned up is then no answer. */
  boolean wasCutShort() {
    return cutShort;
  }

  void refuseOverlongLine() throws SimulatorFault {
    if (output.hasOverlongLine()) {
      throw SimulatorFault.fatal(
          "The command "
              + Command.show(words)
              + " printed a line of more than "
              + (OutputReader.MAX_LINE_BYTES >> 20)
              + " MiB, which is the limit.");
    }
  }

  /** Returns an account that begins "command ...", and closes with the end of what it printed. */
  String account(String whatHappened) {
    return "command "
        + Command.show(words)
        + " "
        + whatHappened
        + output.tail("Its output ended:")
        + errors.tail("Its standard error ended:");
  }

  /** Returns the account of a process that exited without a usable answer. */
  String accountOfSilence(Transcript transcript, String advice) {
    // A crash is its own cause: whatever came before it was not meant as the answer.
    return account(
        "printed "
            + transcript.lack()
            + " and "
            + describeExit()
            + "."
            + (exitStatus() == 0 ? transcript.diagnosis() : "")
            + Placeholders.diagnose(words)
            + advice);
  }

  String describeExit() {
    return "exited with status " + exitStatus() + SIGNALS.getOrDefault(exitStatus(), "");
  }
}
