package io.zo.process.internal;

import io.zo.text.internal.Figures;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A process that stays alive and gives one reply per request. It is started again when it dies. */
final class Worker implements Protocol {

  /** The time that a worker whose output has ended has to exit by itself. A guess. */
  private static final long GRACE_NANOS = 1_000_000_000;

  /** The wait for a first answer before the user gets advice: a guess at their patience. */
  private static final long HINT_NANOS = 3_000_000_000L;

  /**
   * Polls between looks at whether a silent worker is only waiting for its next request. The figure
   * is a guess.
   */
  private static final int POLLS_PER_LOOK = 10;

  /**
   * The first answers are followed by a pause, in which a surplus number would show itself. The
   * figure is a guess.
   */
  private static final int WATCHED_ANSWERS = 2;

  /** The length of that pause: a guess at the gap between two prints. */
  private static final long WATCH_NANOS = 20_000_000;

  /** The least wait for a worker to go back to reading, after its first answer. A guess. */
  private static final long SHORTEST_SETTLING_NANOS = 500_000_000;

  /** The longest such wait, as a worker may never be seen to read. A guess. */
  private static final long LONGEST_SETTLING_NANOS = 5_000_000_000L;

  /**
   * The wait grows by this many times the first answer's time, as a second number may take as long.
   * A guess.
   */
  private static final int SETTLING_ANSWERS = 2;

  /** Bounds the memory that a flood of numbers takes. Two would be enough to show a surplus. */
  private static final int QUEUED_REPLIES = 16;

  /**
   * Looks in a row that must find a worker reading, as one may catch it just before its request. A
   * guess.
   */
  private static final int IDLE_LOOKS = 3;

  /** Just under one page of 4,096 bytes, the least that a pipe holds on Linux. */
  private static final int PIPE_BYTES = 4_000;

  private static final String AS_A_WORKER =
      " With no placeholder, a command is a worker, which reads lines 'SEED X1 ... Xd' from its"
          + " standard input. To pass the point as arguments or in a file, add {x} or {file}.";

  private final Command command;
  private final int number;
  private final Remarks remarks;
  private volatile @Nullable Session session;
  private volatile boolean busy;
  private volatile boolean ended;
  private boolean askedToStop;
  private long answers;
  private long firstAnswerNanos;
  private int latestSeed;

  /** Set once the worker has shown that a wrapped number is all the answer that it gives. */
  private volatile boolean wrapsAnswers;

  /** Set once the worker has answered by name. Its bare numbers are chatter from then on. */
  private volatile boolean namesAnswers;

  /** Tells the thread that reads the output that the first answer has been passed on. */
  private volatile boolean hasReplied;

  /** What one worker does for the whole run. */
  private enum Once {
    HINT,
    CHECK_OF_READING
  }

  /** A process, and what it has printed. */
  private final class Session {
    /** Answers, then an empty entry when the output ends. */
    final BlockingQueue<Optional<Transcript.Answer>> replies =
        new LinkedBlockingQueue<>(QUEUED_REPLIES);

    volatile Transcript transcript = new Transcript(command.outputs());
    final Child child;
    long answered;

    Session() throws IOException {
      child =
          new Child(
              command.words(),
              command.folder(),
              ProcessTree.newMark(),
              Map.of("ZO_WORKER", Integer.toString(number)),
              UnaryOperator.identity(),
              this::take,
              () -> replies.offer(Optional.empty()));
    }

    private void take(String line) {
      Transcript reply = transcript;
      Optional<Transcript.Answer> answer = reply.add(line);
      if (answer.isEmpty()) {
        return;
      }
      boolean counts =
          switch (answer.get().form()) {
            case NAMED -> {
              // In a first reply, bare numbers that came before the names were chatter.
              boolean replaces = !namesAnswers && !hasReplied && reply.hasPlainAnswer();
              namesAnswers = true;
              yield !replaces;
            }
            case PLAIN -> !namesAnswers || answer.get().isFailure();
            case WRAPPED -> !namesAnswers && wrapsAnswers;
          };
      if (counts) {
        replies.offer(answer);
      }
    }
  }

  Worker(Command command, int number, Remarks remarks) {
    this.command = command;
    this.number = number;
    this.remarks = remarks;
  }

  @Override
  public double[] evaluate(double[] x, int seed)
      throws IOException, InterruptedException, SimulatorFault {
    busy = true;
    long began = System.nanoTime();
    try {
      Session current = session;
      boolean hasAnswered = current != null;
      if (current != null) {
        refuseSurplus(current, 0);
        // A line that casts doubt on the last answer may have come since.
        remarkOn(current);
      }
      Optional<Transcript.Answer> value = ask(current == null ? start() : current, x, seed);
      if (value.isEmpty() && hasAnswered && !ended && running().child.exitStatus() == 0) {
        // It retired in good order after its last answer, and never saw this request.
        if (running().answered == 1) {
          requireReading();
        }
        discard();
        value = ask(start(), x, seed);
      }
      Session asked = running();
      if (value.isEmpty()) {
        throw SimulatorFault.passing("the " + accountOfSilence(asked));
      }
      if (asked.child.wasCutShort() && ended) {
        throw SimulatorFault.passing("the run has ended");
      }
      if (answers == 0) {
        firstAnswerNanos = System.nanoTime() - began;
        settle(asked);
      }
      refuseSurplus(asked, answers < WATCHED_ANSWERS ? WATCH_NANOS : 0);
      if (answers == 0 && !asked.child.isAlive()) {
        requireReading();
      }
      if (answers == 0 && namesAnswers) {
        value = Optional.of(asked.transcript.answer().orElse(value.get()));
      }
      hasReplied = true;
      answers++;
      asked.answered++;
      latestSeed = seed;
      remarkOn(asked);
      return value.get().values();
    } catch (InterruptedException | SimulatorFault fault) {
      askedToStop = session != null && running().child.wasAskedToStop();
      discard();
      throw fault;
    } finally {
      busy = false;
    }
  }

  @Override
  public boolean wasAskedToStop() {
    return askedToStop;
  }

  @Override
  public void dismiss() {
    ended = true;
    Session current = session;
    if (current != null && !busy) {
      current.child.closeInput();
    }
  }

  @Override
  public void end(long graceNanos) {
    Session current = session;
    if (current != null) {
      try {
        current.child.awaitExit(busy ? 0 : graceNanos);
      } catch (InterruptedException hurry) {
        Thread.currentThread().interrupt();
      }
      current.child.kill();
    }
  }

  private Session start() throws IOException {
    Session started = new Session();
    session = started;
    return started;
  }

  private Session running() {
    return Objects.requireNonNull(session);
  }

  private void discard() {
    Session current = session;
    if (current != null) {
      current.child.kill();
      session = null;
    }
  }

  /** Returns the answer, or nothing if the process exited without one. */
  private Optional<Transcript.Answer> ask(Session current, double[] x, int seed)
      throws InterruptedException, SimulatorFault {
    Child child = current.child;
    long began = System.nanoTime();
    current.transcript = new Transcript(command.outputs());
    send(child, seed + " " + command.notation().text(x));
    int looksIdle = 0;
    int looksDone = 0;
    for (int poll = 1; ; poll++) {
      Optional<Transcript.Answer> reply =
          current.replies.poll(Math.min(POLL_NANOS, command.timeoutNanos()), TimeUnit.NANOSECONDS);
      child.refuseOverlongLine();
      if (reply != null && reply.isPresent()) {
        return reply;
      }
      if (reply != null || !child.isAlive()) {
        stop(child);
        Optional<Transcript.Answer> last = current.replies.poll();
        if (last != null && last.isPresent()) {
          return last;
        }
        return child.exitStatus() == 0 ? wrappedAnswer(current) : Optional.empty();
      }
      looksDone = current.transcript.wrappedAnswers() > 0 && child.isIdle() ? looksDone + 1 : 0;
      if (looksDone >= IDLE_LOOKS) {
        return wrappedAnswer(current);
      }
      long waited = System.nanoTime() - began;
      if (ended || waited >= command.timeoutNanos()) {
        throw SimulatorFault.passing(
            "the "
                + child.account(
                    ended
                        ? "was ended."
                        : command.describeTimeout() + "." + firstAnswerAdvice(current)));
      }
      if (poll % POLLS_PER_LOOK == 0) {
        looksIdle = child.isWaitingForInput() ? looksIdle + 1 : 0;
      }
      if (looksIdle >= IDLE_LOOKS
          || (waited > HINT_NANOS && answers == 0 && current.transcript.hasDecimalComma())) {
        throw unanswered(current);
      }
      if (waited > HINT_NANOS && answers == 0 && remarks.isFirst(Once.HINT)) {
        LoggerFactory.getLogger(Worker.class)
            .warn(
                "Still waiting for the simulator's first answer, which is fine if it is slow.{}",
                firstAnswerAdvice(current));
      }
    }
  }

  /** Takes a wrapped number as the answer of a worker that has finished without a plain one. */
  private Optional<Transcript.Answer> wrappedAnswer(Session current) throws SimulatorFault {
    long count = current.transcript.wrappedAnswers();
    if (count == 0) {
      return Optional.empty();
    }
    if (count > 1) {
      throw surplus(current);
    }
    wrapsAnswers = true;
    return current.transcript.answer();
  }

  private void remarkOn(Session current) {
    current.transcript.answer().ifPresent(answer -> remarks.read(answer, latestSeed));
  }

  /**
   * A program that exits after one answer may not be a worker at all. Nothing tells whether a dead
   * process read its input, so the program is started once more and sent nothing.
   */
  private void requireReading() throws IOException, InterruptedException, SimulatorFault {
    if (ended || remarks.hasSettled(Once.CHECK_OF_READING)) {
      return;
    }
    Session unasked = new Session();
    try {
      long patience = SHORTEST_SETTLING_NANOS + SETTLING_ANSWERS * firstAnswerNanos;
      long began = System.nanoTime();
      while (!ended && System.nanoTime() - began < patience && !unasked.child.isIdle()) {
        Optional<Transcript.Answer> reply = unasked.replies.poll(WATCH_NANOS, TimeUnit.NANOSECONDS);
        if (reply != null && reply.isPresent()) {
          throw SimulatorFault.fatal(
              "The "
                  + unasked.child.account(
                      "never read a request: it prints a number even when it is sent none."
                          + AS_A_WORKER));
        }
        if (reply != null) {
          break;
        }
      }
      remarks.settle(Once.CHECK_OF_READING);
    } finally {
      unasked.child.kill();
    }
  }

  private String accountOfSilence(Session current) {
    Child child = current.child;
    if (current.answered > 0 && child.exitStatus() != 0) {
      return child.account(
          "crashed after "
              + Figures.count(current.answered, "answer")
              + ": it "
              + child.describeExit()
              + ".");
    }
    boolean mayBeNoWorker = answers == 0 && current.transcript.diagnosis().isEmpty();
    return child.accountOfSilence(current.transcript, mayBeNoWorker ? AS_A_WORKER : "");
  }

  /**
   * Holds back the second request until the worker reads again, since a second number that came
   * after it would pass for its answer.
   */
  private void settle(Session current) throws InterruptedException, SimulatorFault {
    long patience =
        Math.min(
            LONGEST_SETTLING_NANOS, SHORTEST_SETTLING_NANOS + SETTLING_ANSWERS * firstAnswerNanos);
    long began = System.nanoTime();
    Child child = current.child;
    while (!ended
        && System.nanoTime() - began < patience
        && child.isAlive()
        && !child.isReading()) {
      refuseSurplus(current, WATCH_NANOS);
    }
  }

  /** A long request may not fit the pipe, and must not block the thread that watches the time. */
  private static void send(Child child, String request) {
    if (request.length() < PIPE_BYTES) {
      child.send(request);
    } else {
      Daemons.start("zo-request", () -> child.send(request));
    }
  }

  private static void stop(Child child) throws InterruptedException {
    if (!child.awaitExit(GRACE_NANOS)) {
      child.kill();
      child.awaitExit(Long.MAX_VALUE);
    }
  }

  private String firstAnswerAdvice(Session current) {
    return answers > 0
        ? ""
        : " A worker must flush its output after each answer." + current.transcript.diagnosis();
  }

  /**
   * Ending the input of a worker that went back to reading makes it print whatever it held back.
   */
  private SimulatorFault unanswered(Session current) throws InterruptedException {
    Child child = current.child;
    child.closeInput();
    stop(child);
    if (current.replies.stream().anyMatch(Optional::isPresent)
        || current.transcript.wrappedAnswers() > 0) {
      return SimulatorFault.fatal(
          "The "
              + child.account(
                  "answered only when its input was closed. A worker must end each answer with a"
                      + " newline and flush it, and must not wait for more input first:"
                      + " print(value, flush=True) in Python, fflush(stdout) in C, fflush() in awk"
                      + " (with -W interactive for mawk)."));
    }
    return answers == 0
        ? SimulatorFault.fatal("The " + accountOfSilence(current))
        : SimulatorFault.passing("the " + accountOfSilence(current));
  }

  private void refuseSurplus(Session current, long waitNanos)
      throws InterruptedException, SimulatorFault {
    Optional<Transcript.Answer> surplus = current.replies.poll(waitNanos, TimeUnit.NANOSECONDS);
    if (surplus != null && surplus.isPresent()) {
      throw surplus(current);
    }
  }

  private SimulatorFault surplus(Session current) {
    String unit = command.outputs().isEmpty() ? "number" : "reply";
    return SimulatorFault.fatal(
        "The "
            + current.child.account(
                "printed more than one "
                    + unit
                    + " for a request, so its answers cannot be matched to"
                    + " requests. Print one "
                    + unit
                    + " per request, and send the rest to standard"
                    + " error."));
  }
}
