package io.zo.core.internal.folder;

import io.zo.api.Status;
import io.zo.core.internal.evaluation.Journal;
import io.zo.core.internal.evaluation.Stop;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The entries on record that a resumed run has yet to meet. Iterates are left out: it finds them
 * again.
 */
final class Replay implements Closeable {
  private final EntryReader reader;
  private volatile @Nullable Entry next;

  /** Once set, the reader is left alone: what the run appends from then on is not for replay. */
  private boolean exhausted;

  /** A plugin may catch the exception, so a mismatch is thrown again until the run has unwound. */
  private volatile boolean mismatched;

  Replay(EntryReader reader) {
    this.reader = reader;
    advance();
  }

  boolean hasMore() {
    return next != null || mismatched;
  }

  /** The journal's version would not tell, since it rises with the first new request. */
  boolean isAtRequestWithoutPoints() {
    Entry entry = next;
    return entry != null && entry.is(Entry.ASK) && entry.field(2).isEmpty();
  }

  /** Takes the next entry, which must be of this kind; nothing once the record is used up. */
  Optional<Entry> expect(String kind) {
    Entry entry = next;
    if (mismatched || (entry != null && !entry.is(kind))) {
      throw mismatch();
    }
    advance();
    return Optional.ofNullable(entry);
  }

  /**
   * Reports the outcomes of one request; returns false if the request is not on record.
   *
   * @param heading the request's size and fingerprint
   */
  boolean answer(String heading, int size, Journal.Receiver receiver) {
    haltIfRecorded();
    Optional<Entry> recorded = expect(Entry.ASK);
    if (recorded.isPresent() && !recorded.get().fields().startsWith(heading)) {
      throw mismatch();
    }
    int answered = 0;
    for (Entry entry = next; entry != null && entry.isOutcome(); entry = next, answered++) {
      receiver.accept(entry.index(), entry.value(), entry.outputs(), entry.cause());
      advance();
    }
    if (answered < size && hasMore()) {
      haltIfRecorded();
      throw mismatch();
    }
    return recorded.isPresent();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private RunLog.Mismatch mismatch() {
    mismatched = true;
    return new RunLog.Mismatch();
  }

  private void haltIfRecorded() {
    Entry entry = next;
    if (entry != null && entry.is(Entry.HALT)) {
      advance();
      throw new Stop(Status.valueOf(entry.head()), entry.tail());
    }
    // A lost cluster or a lack of memory ends a run at a place where its replay would go on.
    if (new Entry(Entry.END, Status.FAILED.name()).equals(entry)) {
      throw new Stop(Status.FAILED, "The run failed here before.");
    }
  }

  private void advance() {
    try {
      Entry entry = exhausted ? null : reader.next();
      while (entry != null && entry.is(Entry.AT)) {
        entry = reader.next();
      }
      exhausted = entry == null;
      next = entry;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
