package io.zo.core.internal.folder;

import io.zo.api.InvalidInputException;
import io.zo.api.Status;
import io.zo.core.internal.evaluation.Allowance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one pass over a journal finds. */
final class Survey {
  private static final List<String> READABLE = List.of("1", FileJournal.VERSION);

  String version = FileJournal.VERSION;

  /** The length of the part that is whole. */
  long length;

  /** Where replay begins: after the first line, or after the last restart. */
  long replayFrom;

  Checkpoint origin = Checkpoint.START;

  /** That of the last stretch, if one has begun. */
  Optional<Allowance> allowance = Optional.empty();

  /** The status that the journal ends with; null if the run was under way. */
  @Nullable Status ending;

  /** The calls that were asked for before the origin, answered or not. */
  long askedBeforeOrigin;

  long asked;

  /** The last request, if nothing but its outcomes follow it. */
  @Nullable Entry openRequest;

  /** The indices of those outcomes. */
  final BitSet answered = new BitSet();

  private long evaluations;
  private long failures;
  private String lastIterate = "";

  Survey(Path file, Consumer<String> iterates) throws IOException {
    try (EntryReader reader = new EntryReader(file, 0)) {
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        length = reader.offset();
        ending = entry.is(Entry.END) ? Status.valueOf(entry.fields()) : null;
        take(entry);
        if (entry.is(Entry.AT)) {
          iterates.accept(entry.fields());
        }
      }
    }
  }

  /** Refuses a journal that a later release wrote. */
  static void checkFormat(Path file) throws IOException {
    try (EntryReader reader = new EntryReader(file, 0)) {
      Entry first = reader.next();
      if (first != null && first.is(Entry.FORMAT) && !READABLE.contains(first.fields())) {
        throw new InvalidInputException(
            file + " is in format " + first.fields() + ", which needs a newer zo");
      }
    }
  }

  Checkpoint latest() {
    if (lastIterate.isEmpty()) {
      return new Checkpoint(evaluations, failures, 0, List.of());
    }
    List<String> columns = List.of(Trace.withoutResiduals(lastIterate).split(" "));
    return new Checkpoint(
        evaluations,
        failures,
        Long.parseLong(columns.get(0)),
        columns.stream().skip(Trace.FIGURES.size()).map(Double::valueOf).toList());
  }

  private void take(Entry entry) {
    if (entry.isOutcome()) {
      answered.set(entry.index());
    } else {
      openRequest = entry.is(Entry.ASK) ? entry : null;
      answered.clear();
    }
    switch (entry.kind()) {
      case Entry.FORMAT -> {
        version = entry.fields();
        replayFrom = length;
      }
      case Entry.RESTART -> {
        origin = latest();
        askedBeforeOrigin = asked;
        replayFrom = length;
      }
      case Entry.BUDGET -> allowance = Optional.of(entry.allowance());
      case Entry.ASK -> asked += Long.parseLong(entry.head());
      case Entry.AT -> lastIterate = entry.fields();
      default -> {
        evaluations += entry.isOutcome() ? 1 : 0;
        failures += entry.is(Entry.FAILURE) ? 1 : 0;
      }
    }
  }
}
