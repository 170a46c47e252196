package io.zo.core.internal.folder;

import io.zo.text.internal.TextFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes files and folders that outlast a power cut, for which their names must be synced too. */
final class Disk {
  private Disk() {}

  static void write(Path file, String text) throws IOException {
    TextFiles.write(file, text);
    syncNameOf(file);
  }

  static void createFolder(Path folder) throws IOException {
    Path parent = folder.toAbsolutePath().getParent();
    if (parent != null && !Files.exists(parent)) {
      createFolder(parent);
    }
    Files.createDirectories(folder);
    syncNameOf(folder);
  }

  static void syncNameOf(Path file) {
    // A channel refuses to work on a thread that has been interrupted.
    boolean interrupted = Thread.interrupted();
    try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
