package io.zo.api.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The latest calls of a run, with all their outputs, as many as a bound on memory allows. It keeps
 * each batch as it was asked for, so a run pays for a call's point only if that call is read.
 */
public final class CallHistory {
  /** A plugin that reads the history. */
  public interface Reader {
    /** Hands over the run's history, just before the plugin starts. */
    void follow(CallHistory history);
  }

  /** The numbers kept, about 16 MB: 20,000 calls with 100 variables. */
  private static final long MOST_NUMBERS = 1 << 21;

  /** What an entry takes beside its calls, in numbers. */
  private static final int OVERHEAD = 32;

  private final int numbersPerCall;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private long count;
  private long numbers;

  private record Entry(int size, Supplier<List<Call>> calls) {}

  /** Begins with no call. */
  public CallHistory(int dimension, int outputs) {
    this.numbersPerCall = dimension + 1 + outputs;
  }

  /** Adds one call. */
  public void add(Call call) {
    add(1, () -> List.of(call));
  }

  /** Returns how many calls are remembered at most, if they are added one by one. */
  public long capacity() {
    return MOST_NUMBERS / weight(1);
  }

  /** Adds a batch, whose calls are made when they are read. */
  public void add(int size, Supplier<List<Call>> calls) {
    entries.addLast(new Entry(size, calls));
    count += size;
    numbers += weight(size);
    while (numbers > MOST_NUMBERS) {
      numbers -= weight(entries.removeFirst().size());
    }
  }

  /** Returns the count of calls so far, those that have been forgotten included. */
  public long callCount() {
    return count;
  }

  /** Returns the calls after the first so many, oldest first, as far as they are remembered. */
  public List<Call> callsAfter(long skipped) {
    Deque<List<Call>> batches = new ArrayDeque<>();
    Iterator<Entry> backwards = entries.descendingIterator();
    for (long wanted = count - skipped; wanted > 0 && backwards.hasNext(); ) {
      List<Call> batch = backwards.next().calls().get();
      batches.addFirst(batch.subList((int) Math.max(0, batch.size() - wanted), batch.size()));
      wanted -= batch.size();
    }
    List<Call> calls = new ArrayList<>();
    batches.forEach(calls::addAll);
    return calls;
  }

  private long weight(int size) {
    return OVERHEAD + (long) size * numbersPerCall;
  }
}
