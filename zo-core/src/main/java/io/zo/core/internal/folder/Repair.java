package io.zo.core.internal.folder;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes a journal fit to append to. */
final class Repair {
  private static final long NOWHERE = Long.MAX_VALUE;

  private Repair() {}

  /**
   * Cuts the journal to the part that is whole. A torn last line is a write that was in flight.
   * Anything longer is damage, and is set aside.
   */
  static void cutTo(long length, Path file, Consumer<String> warnings) throws IOException {
    try (RandomAccessFile journal = new RandomAccessFile(file.toFile(), "rw")) {
      journal.seek(length);
      if (journal.readLine() != null && journal.getFilePointer() < journal.length()) {
        Path copy = Files.createTempFile(file.toAbsolutePath().getParent(), "journal-", ".damaged");
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        warnings.accept(
            "The journal is damaged at byte "
                + length
                + ", so the evaluations after it are made again. The original is kept as "
                + copy.getFileName()
                + ".");
      }
      journal.setLength(length);
    }
  }

  /**
   * Raises the version on the first line, whose length stays, so that an older release refuses what
   * it would misread. Every line of format 1 is also one of format 2.
   */
  static void upgrade(Path file) throws IOException {
    try (RandomAccessFile journal = new RandomAccessFile(file.toFile(), "rws")) {
      journal.write(new Entry(Entry.FORMAT, FileJournal.VERSION).encode());
    }
  }

  /**
   * Cuts off the failures that a journal ends with, and those of the last request that had a value,
   * since calls in parallel end in any order. Returns the values that went with them.
   */
  static List<Entry> cutLastFailures(Path file) throws IOException {
    long cut = NOWHERE;
    List<Entry> lost = List.of();
    long firstFailureOfRequest = NOWHERE;
    List<Entry> valuesSince = new ArrayList<>();
    try (EntryReader reader = new EntryReader(file, 0)) {
      long start = 0;
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        switch (entry.kind()) {
          case Entry.AT -> {}
          case Entry.ASK -> {
            firstFailureOfRequest = NOWHERE;
            valuesSince = new ArrayList<>();
          }
          case Entry.FAILURE -> {
            firstFailureOfRequest = Math.min(firstFailureOfRequest, start);
            cut = Math.min(cut, start);
          }
          case Entry.VALUE -> {
            cut = firstFailureOfRequest;
            lost = valuesSince;
            if (cut != NOWHERE) {
              valuesSince.add(entry);
            }
          }
          default -> {
            cut = NOWHERE;
            lost = List.of();
          }
        }
        start = reader.offset();
      }
    }
    try (RandomAccessFile journal = new RandomAccessFile(file.toFile(), "rw")) {
      journal.setLength(Math.min(cut, journal.length()));
    }
    return lost;
  }
}
