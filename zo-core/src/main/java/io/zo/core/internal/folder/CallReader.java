package io.zo.core.internal.folder;

import io.zo.core.internal.evaluation.Request;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a journal's calls in the order in which they were asked for, which does not depend on the
 * workers as the order of its lines does.
 */
final class CallReader implements Closeable {
  private final EntryReader reader;
  private final long skipped;
  private final List<Entry> outcomes = new ArrayList<>();
  private @Nullable Entry nextAsk;
  private @Nullable Request request;
  private int taken;
  private long number;

  /**
   * One call, numbered from 1.
   *
   * @param request null if format 1 recorded the call, and so kept neither point nor seed
   */
  record RecordedCall(long number, @Nullable Request request, Entry outcome) {}

  /** Reads the calls after the first so many. */
  CallReader(Path file, long skipped) throws IOException {
    reader = new EntryReader(file, 0);
    this.skipped = skipped;
  }

  /** Returns the next call, or null at the end. */
  @Nullable RecordedCall next() throws IOException {
    while (taken < outcomes.size() || readRequest()) {
      Entry outcome = outcomes.get(taken++);
      if (++number > skipped) {
        return new RecordedCall(number, request, outcome);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** Reads the next request that has any outcome; returns false if there is none. */
  private boolean readRequest() throws IOException {
    outcomes.clear();
    taken = 0;
    Entry ask = nextAsk;
    for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
      if (entry.isOutcome()) {
        outcomes.add(entry);
      } else if (entry.is(Entry.ASK)) {
        nextAsk = entry;
        if (!outcomes.isEmpty()) {
          break;
        }
        ask = entry;
      }
    }
    outcomes.sort(Comparator.comparingInt(Entry::index));
    String packed = ask == null || number + outcomes.size() <= skipped ? "" : ask.field(2);
    request = packed.isEmpty() ? null : Request.unpack(packed);
    return !outcomes.isEmpty();
  }
}
