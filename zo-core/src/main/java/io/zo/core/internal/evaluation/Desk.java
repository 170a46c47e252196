package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;
import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.text.internal.Figures;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The evaluator of ask and tell. It lays each batch out for others to take, and holds the run's
 * thread until they have told every result. A call's id is its place among all that the run asked.
 */
public final class Desk implements Evaluator {
  /** How late a waiting run may notice its time limit, or that it was dropped. A guess. */
  private static final long POLL_MILLIS = 50;

  private final Outputs meaning;
  private final BooleanSupplier dropped;
  private final ToldResults told;
  private @Nullable OpenBatch open;
  private long lastId;
  private boolean ended;
  private volatile boolean leaving;

  /** Makes the caller's form of a call. */
  @FunctionalInterface
  public interface CallMaker<C> {
    /** Takes a point that is the call's own. */
    C make(long id, int seed, double[] x);
  }

  /**
   * Creates a desk with nothing on it.
   *
   * @param dropped tells whether nobody can reach the desk any more
   * @param recorded gives the outputs that a journal holds for some ids; NaN for a failure
   */
  public Desk(
      Problem problem, BooleanSupplier dropped, Function<Set<Long>, Map<Long, double[]>> recorded) {
    this.meaning = new Outputs(problem);
    this.dropped = dropped;
    told = new ToldResults(meaning, recorded);
  }

  /** Waits until the run waits, and returns the calls that it waits for; none once it has ended. */
  public synchronized <C> List<C> ask(CallMaker<C> maker) throws InterruptedException {
    OpenBatch batch = settled();
    return batch == null ? List.of() : batch.untold(maker);
  }

  /** Waits until the run waits, and tells whether it has ended instead. */
  public synchronized boolean hasEnded() throws InterruptedException {
    return settled() == null;
  }

  /**
   * Takes results by id: all of them, or none if one is refused.
   *
   * @param cause of the failures among them; empty if unknown
   */
  public synchronized void tell(Map<Long, double[]> results, String cause)
      throws InterruptedException {
    OpenBatch batch = settled();
    if (leaving) {
      throw new IllegalStateException("the run is closed, and takes no more results");
    }
    Map<Long, double[]> fresh = new LinkedHashMap<>();
    Map<Long, double[]> repeated = new LinkedHashMap<>();
    results.forEach(
        (id, outputs) ->
            (batch != null && batch.awaits(id) ? fresh : repeated).put(id, complete(id, outputs)));
    told.checkRepeats(repeated, lastId);
    fresh.forEach(
        (id, outputs) -> {
          told.remember(id, outputs);
          Objects.requireNonNull(batch).report(id, outputs, cause);
        });
    if (batch != null && batch.isComplete()) {
      notifyAll();
    }
  }

  /**
   * Serves a journal's last request while no run is there, so that nothing here waits for one.
   *
   * @param answered the indices of the request whose outcomes are on record
   * @param asked the calls of all requests so far
   */
  public synchronized void standIn(
      Optional<Request> last, BitSet answered, long asked, Journal journal) {
    ended = true;
    lastId = asked;
    last.ifPresent(
        request -> {
          int size = request.size();
          int[] missing = IntStream.range(0, size).filter(index -> !answered.get(index)).toArray();
          Outcomes outcomes = new Outcomes(size, asked - size, meaning, new LongAdder());
          open = new OpenBatch(request.select(missing), outcomes.awaiting(missing, journal));
        });
  }

  /** Makes the run give up waiting, and leave its folder as it is. */
  public synchronized void leave() {
    leaving = true;
    notifyAll();
  }

  /** Tells whether the run should halt, since no result will come. Any thread may ask. */
  public boolean isDeserted() {
    return leaving || dropped.getAsBoolean();
  }

  /** Notes that the run's thread is done. */
  public synchronized void end() {
    ended = true;
    notifyAll();
  }

  @Override
  public String name() {
    return "ask-and-tell";
  }

  @Override
  public String description() {
    return "Waits to be told each result";
  }

  @Override
  public void open(Objective objective, boolean threadSafe, int workers) {}

  @Override
  public void openForOutputs(Objective objective, boolean threadSafe, int workers) {}

  @Override
  public synchronized void evaluate(Batch batch, Results results) {
    if (batch.size() == 0) {
      return;
    }
    OpenBatch laid = new OpenBatch(batch, (NumberedResults) results);
    open = laid;
    lastId = laid.lastId();
    notifyAll();
    try {
      while (!laid.isComplete() && !results.isHalted()) {
        wait(POLL_MILLIS);
      }
    } catch (InterruptedException halt) {
      Thread.currentThread().interrupt();
    } finally {
      open = null;
    }
  }

  /** Only wakes the run: one whose journal cannot be replayed begins again at the same desk. */
  @Override
  public synchronized void close() {
    notifyAll();
  }

  private @Nullable OpenBatch settled() throws InterruptedException {
    while (!ended && (open == null || open.isComplete() || leaving)) {
      wait();
    }
    return open;
  }

  /** One NaN or infinity stands for a failure, however many outputs there are. */
  private double[] complete(long id, double[] outputs) {
    if (outputs.length == 1 && !Double.isFinite(outputs[0])) {
      return Vectors.filled(meaning.count(), outputs[0]);
    }
    if (outputs.length != meaning.count()) {
      throw new InvalidInputException(
          "call "
              + id
              + " was told "
              + Figures.count(outputs.length, "number")
              + ", but the problem has "
              + Figures.count(meaning.count(), "output")
              + (meaning.names().isEmpty() ? "" : ": " + String.join(", ", meaning.names())));
    }
    return outputs;
  }
}
