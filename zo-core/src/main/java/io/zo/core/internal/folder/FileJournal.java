package io.zo.core.internal.folder;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.Cancellation;
import io.zo.core.internal.evaluation.Desk;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Request;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.folder.CallReader.RecordedCall;
import io.zo.core.internal.iteration.Step;
import io.zo.text.internal.Figures;
import io.zo.text.internal.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The log of a run folder: replays what is on record, then appends. A run is deterministic, so
 * replay rebuilds the state of every plugin, and none has to store any.
 */
public final class FileJournal implements RunLog, Closeable {
  static final String VERSION = "2";

  private final RunFolder folder;
  private final Problem problem;
  private final Trace trace;
  private final Survey survey;
  private final Checkpoint recorded;
  private final Replay replay;
  private final JournalWriter writer;
  private final List<String> earlyWarnings = new ArrayList<>();
  private Consumer<String> warnings = earlyWarnings::add;
  private @Nullable Cancellation cancellation;
  private boolean retries = true;
  private @Nullable IOException broken;
  private boolean outdated;
  private long callsOnRecord;
  private volatile boolean suspended;

  /** The outcomes that the open request still waits for. */
  private final AtomicInteger unanswered = new AtomicInteger();

  FileJournal(RunFolder folder, Problem problem) throws IOException {
    this.folder = folder;
    this.problem = problem;
    Path file = folder.journalFile();
    writer = JournalWriter.open(file);
    folder.lockWarning().ifPresent(warnings);
    trace = new Trace(folder.traceFile(), problem, warning -> warnings.accept(warning));
    try {
      survey = new Survey(file, trace::add);
      trace.flush();
      recorded = survey.latest();
      callsOnRecord = recorded.evaluations();
      outdated = !survey.version.equals(VERSION);
      Repair.cutTo(survey.length, file, warnings);
      checkOutputCount(file, problem.outputs().size());
      replay = new Replay(new EntryReader(file, survey.replayFrom));
    } catch (IOException | RuntimeException fault) {
      trace.close();
      writer.close();
      throw fault;
    }
  }

  @Override
  public Optional<Path> folder() {
    return Optional.of(folder.path());
  }

  @Override
  public Checkpoint origin() {
    return survey.origin;
  }

  @Override
  public long askedBefore() {
    return survey.askedBeforeOrigin;
  }

  /**
   * Makes a failure final, unless the budget is raised. Those who ask and tell open a folder again
   * and again, and must be able to learn that its run has ended.
   */
  public void keepFailures() {
    retries = false;
  }

  @Override
  public void restoreCalls(MeteredOracle oracle) {
    long paid = origin().evaluations();
    if (paid == 0) {
      return;
    }
    try (CallReader calls =
        new CallReader(folder.journalFile(), paid - oracle.history().capacity())) {
      for (RecordedCall call = calls.next();
          call != null && call.number() <= paid;
          call = calls.next()) {
        Request request = call.request();
        if (request != null) {
          int index = call.outcome().index();
          oracle.restore(
              request.point(index),
              request.seed(index),
              call.outcome().value(),
              call.outcome().outputs());
        }
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @Override
  public Allowance start(
      Allowance requested, Cancellation cancellation, Consumer<String> warnings) {
    this.cancellation = cancellation;
    this.warnings = warnings;
    earlyWarnings.forEach(warnings);
    if (survey.length == 0) {
      append(new Entry(Entry.FORMAT, VERSION));
    }
    if (!origin().equals(Checkpoint.START)) {
      warnings.accept(
          "The journal did not match what this solver asks for, as happens with another release,"
              + " plugin or setting. The run went on from iterate "
              + origin().iterations()
              + ", after "
              + Figures.count(origin().evaluations(), "evaluation")
              + ", with the budget that was left.");
    }
    return recordedAllowance().orElseGet(() -> append(requested));
  }

  @Override
  public boolean isReplaying() {
    return replay.hasMore();
  }

  @Override
  public boolean hasEnded() {
    return survey.ending != null;
  }

  @Override
  public boolean isReplayingFormatOne() {
    return replay.isAtRequestWithoutPoints();
  }

  @Override
  public void begin(Request request, Receiver recorded) {
    int size = request.size();
    String heading = size + " " + HexFormat.of().toHexDigits(request.fingerprint());
    unanswered.set(size);
    Receiver counted =
        (index, value, outputs, failure) -> {
          unanswered.decrementAndGet();
          recorded.accept(index, value, outputs, failure);
        };
    if (!replay.answer(heading, size, counted)) {
      append(new Entry(Entry.ASK, heading + " " + request.pack()));
    }
  }

  @Override
  public void record(int index, double value, double[] outputs, String failure) {
    unanswered.decrementAndGet();
    append(
        Double.isNaN(value)
            ? new Entry(Entry.FAILURE, index + " " + failure)
            : Entry.ofValue(index, value, outputs));
  }

  @Override
  public void accepted(long iteration, long evaluations, Step step, double[] x) {
    if (iteration > recorded.iterations() && !isReplaying()) {
      String columns = Trace.columns(iteration, evaluations, step, x);
      append(new Entry(Entry.AT, columns));
      trace.add(columns);
      trace.flush();
    }
  }

  @Override
  public void suspend() {
    suspended = true;
  }

  @Override
  public void suspendBeforeOutage() {
    // An outage in the middle of the record is one that zo 0.1.0 kept, and went on from.
    if (suspended || isReplaying()) {
      return;
    }
    try {
      Repair.cutLastFailures(folder.journalFile()).forEach(this::append);
      suspend();
      callsOnRecord = new Survey(folder.journalFile(), iterate -> {}).latest().evaluations();
    } catch (IOException fault) {
      warnings.accept(
          "The failures of the outage stay on record: " + TextFiles.reason(fault) + ".");
    }
  }

  @Override
  public Optional<Allowance> ended(
      Status status, Supplier<String> result, Allowance current, Allowance requested) {
    boolean evaluatorBrokeDown = status == Status.FAILED && unanswered.get() > 0 && !isReplaying();
    if (suspended || evaluatorBrokeDown || status == Status.INTERRUPTED) {
      if (!isReplaying()) {
        store(result.get());
      }
      return Optional.empty();
    }
    boolean endedBefore = replay.expect(Entry.END).isPresent();
    Optional<Allowance> next = recordedAllowance();
    if (next.isPresent()) {
      return next;
    }
    boolean goesOn =
        isExtended(status, current.budget(), requested.budget())
            || (endedBefore && isWorthAnotherTry(status, requested.budget() > current.budget()));
    if (!goesOn) {
      store(result.get());
    }
    if (!endedBefore) {
      append(new Entry(Entry.END, status.name()));
    }
    return goesOn ? Optional.of(append(requested)) : Optional.empty();
  }

  /** Ends the record of a comparison, which has no result file and is never extended. */
  public void conclude() {
    if (replay.expect(Entry.END).isEmpty()) {
      append(new Entry(Entry.END, Status.BUDGET.name()));
    }
  }

  /** Lays the calls that the record waits for on a desk, in place of starting a run. */
  void layOpenRequestOn(Desk desk, Consumer<String> listener) {
    cancellation = new Cancellation(() -> false);
    earlyWarnings.forEach(listener);
    String packed = survey.openRequest == null ? "" : survey.openRequest.field(2);
    desk.standIn(
        Optional.of(packed).filter(text -> !text.isEmpty()).map(Request::unpack),
        survey.answered,
        survey.asked,
        this);
  }

  /** Returns once every entry is on the disk, and throws if one is not. */
  public synchronized void sync() throws IOException {
    if (broken != null) {
      throw broken;
    }
    writer.sync();
  }

  /** Returns the number of calls in the whole journal. */
  public long callsOnRecord() {
    return callsOnRecord;
  }

  /** Marks all that is on record as beyond replay. The journal must then be opened anew. */
  public void restart() throws IOException {
    writer.append(new Entry(Entry.RESTART, ""));
  }

  /** Writes evaluations.csv anew. The journal holds all of it, so a failure is only a warning. */
  public void writeEvaluations() {
    Path file = folder.evaluationsFile();
    try {
      new EvaluationTable(problem)
          .write(folder.journalFile(), callsOnRecord, EvaluationTable.MOST_CELLS, file);
    } catch (IOException fault) {
      warnings.accept(RunFolder.notWritten(file, fault));
    }
  }

  /** Tells whether the record ends with this result, and this budget gives it nothing to add. */
  public boolean isFinishedWith(Status status, long evaluations, long budget) {
    long before = survey.allowance.map(Allowance::budget).orElse(0L);
    return status == survey.ending
        && evaluations == recorded.evaluations()
        && !isWorthAnotherTry(status, budget > before)
        && !isExtended(status, before, budget);
  }

  @Override
  public void close() throws IOException {
    try (writer;
        replay) {
      trace.close();
    }
  }

  /** The stored study is a text file, so its outputs may have been edited. */
  private static void checkOutputCount(Path file, int named) throws IOException {
    if (named < 2) {
      return;
    }
    try (CallReader calls = new CallReader(file, 0)) {
      RecordedCall call = calls.next();
      while (call != null && call.outcome().is(Entry.FAILURE)) {
        call = calls.next();
      }
      int kept = call == null ? named : Math.max(1, call.outcome().outputs().length);
      if (kept != named) {
        throw new InvalidInputException(
            file
                + " holds "
                + Figures.count(kept, "output")
                + " for each call, but the problem names "
                + named
                + "; outputs cannot change once a run has begun");
      }
    }
  }

  private boolean isWorthAnotherTry(Status status, boolean raised) {
    return status == Status.TIME_LIMIT || (status == Status.FAILED && (retries || raised));
  }

  private static boolean isExtended(Status status, long budget, long requested) {
    return status == Status.BUDGET && requested > budget;
  }

  private Optional<Allowance> recordedAllowance() {
    return replay.expect(Entry.BUDGET).map(Entry::allowance);
  }

  /** A run stays shared or not as it began, whether it is resumed alone or with its parent. */
  private Allowance append(Allowance requested) {
    Allowance allowance = requested.withShared(survey.allowance.orElse(requested).shared());
    append(Entry.of(allowance));
    return allowance;
  }

  /** Nothing may follow an entry that failed, since it may be half written. */
  private synchronized void append(Entry entry) {
    try {
      if (broken == null && !suspended) {
        if (outdated && entry.is(Entry.ASK)) {
          Repair.upgrade(folder.journalFile());
          outdated = false;
        }
        writer.append(entry);
        callsOnRecord += entry.isOutcome() ? 1 : 0;
      }
    } catch (IOException fault) {
      broken = fault;
      Objects.requireNonNull(cancellation)
          .request(
              new Stop(
                  Status.FAILED,
                  "Cannot write to "
                      + folder.path()
                      + ": "
                      + TextFiles.reason(fault)
                      + ". What is recorded is safe; make room, then resume the run."));
    }
  }

  private void store(String result) {
    try {
      Disk.write(folder.resultFile(), result + "\n");
    } catch (IOException fault) {
      warnings.accept(RunFolder.notWritten(folder.resultFile(), fault));
    }
    writeEvaluations();
  }
}
