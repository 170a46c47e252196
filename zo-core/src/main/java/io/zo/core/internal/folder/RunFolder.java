package io.zo.core.internal.folder;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.StudyReader;
import io.zo.core.internal.study.StudyWriter;
import io.zo.text.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A run folder, held by one writer at a time. */
public final class RunFolder implements AutoCloseable {
  /** The file in which a parent of repeats keeps their summary. */
  public static final String SUMMARY = "summary.json";

  private static final String STUDY = "study.toml";
  static final String JOURNAL = "journal.log";
  private static final String LOCK = FolderLock.FILE;

  private final Path path;
  private final FolderLock lock;

  /** Whether the folder itself was made for this run. */
  private final boolean made;

  private RunFolder(Path path, boolean made) throws IOException {
    this.path = path;
    this.made = made;
    lock = new FolderLock(path);
  }

  /** Makes a new folder, or takes an empty one, and writes the study into it. */
  public static RunFolder create(Path path, StudyText study) throws IOException {
    boolean made = !Files.isDirectory(path);
    if (made) {
      Disk.createFolder(path);
    }
    refuseUnlessEmpty(path);
    RunFolder folder = new RunFolder(path, made);
    try {
      refuseUnlessEmpty(path);
      folder.writeStudy(study);
      return folder;
    } catch (IOException | RuntimeException fault) {
      folder.close();
      throw fault;
    }
  }

  /** Takes an existing run folder. */
  public static RunFolder open(Path path) throws IOException {
    requireRun(path);
    if (Files.exists(path.resolve(JOURNAL))) {
      Survey.checkFormat(path.resolve(JOURNAL));
    }
    return new RunFolder(path, false);
  }

  /** Returns the error for a folder that cannot be read or written. */
  public static InvalidInputException unusable(Path path, IOException fault) {
    return new InvalidInputException(
        "cannot use the run folder " + path + ": " + TextFiles.reason(fault), fault);
  }

  /** Tells whether a run was begun in this folder. */
  public static boolean isRun(Path path) {
    return Files.isRegularFile(path.resolve(STUDY))
        && (Files.exists(path.resolve(LOCK)) || Files.exists(path.resolve(JOURNAL)));
  }

  /** Returns the study of a run folder, without taking the folder. */
  public static Entries readStudy(Path path) {
    requireRun(path);
    try {
      // The study's paths lead on from the folder itself, and not from a link to it.
      Entries study = StudyReader.readStored(path.toRealPath().resolve(STUDY));
      return Relocation.of(path).map(move -> move.applyTo(study)).orElse(study);
    } catch (IOException fault) {
      throw unusable(path, fault);
    }
  }

  /** Returns the folder as the user named it. */
  public Path path() {
    return path;
  }

  /** Replaces the stored study. */
  public void writeStudy(StudyText study) throws IOException {
    Disk.write(path.resolve(STUDY), StudyWriter.write(study.entries(), study.remarks(), path));
    Relocation.mark(path, study.entries());
  }

  /** Tells whether the folder was moved or copied since its study was written. */
  public boolean hasMoved() {
    return Relocation.of(path).isPresent();
  }

  /** Opens the journal, creating it if need be, and rebuilds the trace from it. */
  public FileJournal openJournal(Problem problem) throws IOException {
    return new FileJournal(this, problem);
  }

  /** Tells whether there is a journal. That of a parent of repeats holds their comparison. */
  public boolean hasJournal() {
    return Files.exists(journalFile());
  }

  /** Makes an empty journal, unless there is one. */
  public void createJournal() throws IOException {
    if (!hasJournal()) {
      Disk.write(journalFile(), "");
    }
  }

  /** Returns the number of calls in the journal. */
  public long callsOnRecord() throws IOException {
    return hasJournal() ? new Survey(journalFile(), iterate -> {}).latest().evaluations() : 0;
  }

  /** Removes the trace of a journal that has no iterations to show. */
  public void discardTrace() throws IOException {
    Files.deleteIfExists(traceFile());
  }

  /** Replaces the summary of repeated runs. */
  public void writeSummary(String json) throws IOException {
    Disk.write(path.resolve(SUMMARY), json + "\n");
  }

  /** Returns the file that holds the result. */
  public Path resultFile() {
    return path.resolve("result.json");
  }

  /** Removes a new run that was refused, to free its name. One that recorded anything stays. */
  public void discardIfUnused() throws IOException {
    List<Path> own =
        List.of(
            journalFile(),
            traceFile(),
            evaluationsFile(),
            path.resolve(STUDY),
            path.resolve(Relocation.FILE),
            path.resolve(LOCK));
    try (Stream<Path> files = Files.list(path)) {
      if (journalFile().toFile().length() > 0 || !files.allMatch(own::contains)) {
        return;
      }
    }
    for (Path file : own) {
      Files.deleteIfExists(file);
    }
    if (made) {
      Files.deleteIfExists(path);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  /** Returns the warning for a file that the journal can rebuild. */
  static String notWritten(Path file, IOException fault) {
    return "Could not write "
        + file
        + ": "
        + TextFiles.reason(fault)
        + ". Resuming the run will write it.";
  }

  Optional<String> lockWarning() {
    return lock.warning();
  }

  Path journalFile() {
    return path.resolve(JOURNAL);
  }

  Path evaluationsFile() {
    return path.resolve("evaluations.csv");
  }

  Path traceFile() {
    return path.resolve("trace.csv");
  }

  /** A user's own study.toml does not make its folder a run folder. */
  private static void requireRun(Path path) {
    if (!Files.exists(path)) {
      throw new InvalidInputException(path + " does not exist");
    }
    if (!isRun(path)) {
      throw new InvalidInputException(path + " is not a run folder, such as --out makes");
    }
  }

  /** A run killed before it wrote its study may have left its lock and an unfinished file. */
  private static void refuseUnlessEmpty(Path path) throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      if (!files.allMatch(
          file ->
              (file.endsWith(LOCK) && file.toFile().length() == 0)
                  || file.endsWith(STUDY + TextFiles.UNFINISHED))) {
        throw new InvalidInputException(
            path
                + " already exists and is never overwritten; name a new folder"
                + (isRun(path) ? ", or go on with: zo resume " + path : ""));
      }
    }
  }
}
