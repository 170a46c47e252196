package io.zo.core.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run folder asks of its file system. */
class DurabilityTest {
  private static final Entry VALUE = new Entry(Entry.VALUE, "0 1.5");

  @TempDir Path temp;

  @Test
  void anEntryIsSyncedThoughNoneFollowsItAndAtTheClose() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BlockingQueue<Integer> synced = new LinkedBlockingQueue<>();
    try (JournalWriter writer = new JournalWriter(out, () -> synced.add(out.size()))) {
      writer.append(VALUE);
      assertThat(synced.poll(1, TimeUnit.MINUTES)).isEqualTo(VALUE.encode().length);
      writer.append(VALUE);
    }
    assertThat(synced).containsExactly(2 * VALUE.encode().length);
  }

  @Test
  void aFileSystemWithoutLocksCostsOnlyAWarning() throws IOException {
    FolderLock.Locking none =
        file -> {
          throw new IOException("No locks available");
        };
    try (FolderLock lock = new FolderLock(temp, none)) {
      assertThat(lock.warning().orElseThrow()).contains("Could not lock", "No locks available");
      assertThatThrownBy(() -> new FolderLock(temp, none)).hasMessageContaining("in use");
    }
  }

  @Test
  void aValueThatArrivesAfterAnOutageBeganIsKept() throws IOException {
    Path file = temp.resolve("journal.log");
    Entry ask = new Entry(Entry.ASK, "2 0");
    Entry failure = new Entry(Entry.FAILURE, "1 down");
    try (JournalWriter writer = JournalWriter.open(file)) {
      for (Entry entry : List.of(ask, failure, VALUE, ask, failure)) {
        writer.append(entry);
      }
    }

    assertThat(Repair.cutLastFailures(file)).containsExactly(VALUE);
    assertThat(Files.readAllBytes(file)).isEqualTo(ask.encode());
  }
}
