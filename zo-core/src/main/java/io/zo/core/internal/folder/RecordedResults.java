package io.zo.core.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Looks results up in a journal, by each call's place among all that the run asked for. */
public final class RecordedResults {
  private RecordedResults() {}

  /** Returns the outputs of those calls that are on record, with one NaN for a failure. */
  public static Map<Long, double[]> find(Path folder, Set<Long> ids) {
    Map<Long, double[]> found = new HashMap<>();
    try (EntryReader reader = new EntryReader(folder.resolve(RunFolder.JOURNAL), 0)) {
      long before = 0;
      long size = 0;
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        if (entry.is(Entry.ASK)) {
          before += size;
          size = Long.parseLong(entry.head());
        } else if (entry.isOutcome() && ids.contains(before + entry.index() + 1)) {
          double[] outputs = entry.outputs();
          found.put(
              before + entry.index() + 1,
              outputs.length > 0 ? outputs : new double[] {entry.value()});
        }
      }
    } catch (IOException fault) {
      throw RunFolder.unusable(folder, fault);
    }
    return found;
  }
}
