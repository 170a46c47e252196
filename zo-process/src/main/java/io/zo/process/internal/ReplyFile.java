package io.zo.process.internal;

import io.zo.text.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/** The file in which one call is to leave its reply. */
final class ReplyFile {
  /** Marks a file that was there before the call. Any write shows, however coarse the clock. */
  private static final FileTime UNTOUCHED = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

  private final String name;
  private final Path file;

  /** Is made before the command starts. */
  ReplyFile(Path folder, String name) throws IOException {
    this.name = name;
    file = folder.resolve(name);
    if (Files.exists(file)) {
      Files.setLastModifiedTime(file, UNTOUCHED);
    }
  }

  /** Reads the reply of a process that has exited, by the rules for standard output. */
  Transcript.Answer read(Child child, Transcript transcript)
      throws InterruptedException, SimulatorFault {
    if (child.exitStatus() != 0) {
      throw fault(child, child.describeExit() + ".");
    }
    if (!Files.isRegularFile(file)) {
      throw fault(child, "exited without writing the reply file " + name + ".");
    }
    try {
      if (Files.getLastModifiedTime(file).equals(UNTOUCHED)) {
        throw fault(
            child,
            "left the reply file " + name + " stale: it is among the inputs, and was not written.");
      }
      OutputReader reader = new OutputReader(Files.newInputStream(file), transcript::add, () -> {});
      reader.awaitEnd(Long.MAX_VALUE);
      String tail = reader.tail("The file ended:");
      String lack =
          tail.isEmpty()
              ? "left the reply file " + name + " empty."
              : "wrote %s to %s.%s%s"
                  .formatted(transcript.lack(), name, transcript.diagnosis(), tail);
      return transcript.answer().orElseThrow(() -> fault(child, lack));
    } catch (IOException unreadable) {
      throw fault(
          child, "left the reply file " + name + " unreadable: " + TextFiles.reason(unreadable));
    }
  }

  private static SimulatorFault fault(Child child, String whatHappened) {
    return SimulatorFault.passing("the " + child.account(whatHappened));
  }
}
