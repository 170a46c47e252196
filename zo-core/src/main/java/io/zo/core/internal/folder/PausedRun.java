package io.zo.core.internal.folder;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.core.internal.evaluation.Desk;
import io.zo.core.internal.study.Key;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A run folder that is asked and told without its solver. The journal's last request says what the
 * run waits for, so the tasks of a job array need not each pay for a replay.
 */
public final class PausedRun implements Closeable {
  private final RunFolder folder;
  private final FileJournal journal;
  private final Desk desk;

  private PausedRun(RunFolder folder, Problem problem, Consumer<String> warnings)
      throws IOException {
    this.folder = folder;
    desk = new Desk(problem, () -> false, ids -> RecordedResults.find(folder.path(), ids));
    journal = folder.openJournal(problem);
    journal.layOpenRequestOn(desk, warnings);
  }

  /** Takes a run's folder, until this is closed. */
  public static PausedRun open(Path path, Problem problem, Consumer<String> warnings) {
    if (RunFolder.readStudy(path).get(Key.REPEAT).orElse(1) > 1) {
      throw new InvalidInputException(path + " holds several runs; name one of its seed folders");
    }
    try {
      RunFolder folder = RunFolder.open(path);
      try {
        return new PausedRun(folder, problem, warnings);
      } catch (IOException | RuntimeException fault) {
        folder.close();
        throw fault;
      }
    } catch (IOException fault) {
      throw RunFolder.unusable(path, fault);
    }
  }

  /** Returns the calls that wait. If there are none, only a replay can say what comes next. */
  public <C> List<C> ask(Desk.CallMaker<C> maker) {
    try {
      return desk.ask(maker);
    } catch (InterruptedException impossible) {
      throw new AssertionError("a desk without a run never waits", impossible);
    }
  }

  /** Takes results by id: all of them, or none if one is refused. */
  public void tell(Map<Long, double[]> results) {
    try {
      desk.tell(results, "");
    } catch (InterruptedException impossible) {
      throw new AssertionError("a desk without a run never waits", impossible);
    }
  }

  /** Returns the number of calls that have a result. */
  public long callsOnRecord() {
    return journal.callsOnRecord();
  }

  /** Returns once all that was told is on the disk, and throws if it is not. */
  @Override
  public void close() throws IOException {
    try (folder;
        journal) {
      journal.sync();
    }
  }
}
