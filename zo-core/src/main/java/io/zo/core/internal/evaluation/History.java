package io.zo.core.internal.evaluation;

import io.zo.api.internal.Call;
import io.zo.api.internal.CallHistory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Remembers requests and their values as they are, so a run pays for a call's point only if a
 * plugin asks for it.
 */
public final class History implements CallHistory {
  /** The numbers kept, about 16 MB: 20,000 calls with 100 variables. */
  private static final long MOST_NUMBERS = 1 << 21;

  /** What an entry takes beside its calls, in numbers. */
  private static final int OVERHEAD = 32;

  private final int numbersPerCall;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private long count;
  private long numbers;

  private record Entry(int size, IntFunction<Call> call) {}

  History(int dimension, int outputs) {
    this.numbersPerCall = dimension + 1 + outputs;
  }

  /** Adds a call that was paid for before this oracle existed. */
  public void restore(Call call) {
    add(1, index -> call);
  }

  /** Returns how many restored calls are remembered at most. */
  public long capacity() {
    return MOST_NUMBERS / weight(1);
  }

  void add(int size, IntFunction<Call> call) {
    entries.addLast(new Entry(size, call));
    count += size;
    numbers += weight(size);
    while (numbers > MOST_NUMBERS) {
      numbers -= weight(entries.removeFirst().size());
    }
  }

  @Override
  public long callCount() {
    return count;
  }

  @Override
  public List<Call> callsAfter(long skipped) {
    List<Call> calls = new ArrayList<>();
    Iterator<Entry> backwards = entries.descendingIterator();
    while (backwards.hasNext() && calls.size() < count - skipped) {
      Entry entry = backwards.next();
      for (int i = entry.size() - 1; i >= 0 && calls.size() < count - skipped; i--) {
        calls.add(entry.call().apply(i));
      }
    }
    Collections.reverse(calls);
    return calls;
  }

  private long weight(int size) {
    return OVERHEAD + (long) size * numbersPerCall;
  }
}
