package io.zo.core.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * A process and everything it started. Linux's /proc tells more than Java does, and is used if
 * present.
 */
final class ProcessTree {
  /** Inherited by every descendant, so that even one whose parent has gone can be found. */
  static final String MARK = "ZO_PROCESS";

  private static final String THIS_JVM =
      ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()) + ".";
  private static final AtomicLong MARKS = new AtomicLong();

  /** A process may start another between being listed and being ended. The figure is a guess. */
  private static final int MOST_SWEEPS = 20;

  private final ProcessHandle root;
  private final String mark;

  ProcessTree(ProcessHandle root, String mark) {
    this.root = root;
    this.mark = mark;
  }

  /** Returns a mark that no other begins with. */
  static String newMark() {
    return newMarkUnder(THIS_JVM);
  }

  /** Returns a mark for processes that also end with those of the family. */
  static String newMarkUnder(String family) {
    return family + MARKS.incrementAndGet() + ".";
  }

  /** Ends every process that carries this mark or one under it. */
  static void killMarked(String mark) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> marked =
          ProcessHandle.allProcesses().filter(process -> isMarked(process, mark)).toList();
      if (marked.isEmpty()) {
        return;
      }
      marked.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Ends them all, parents first so that none starts a replacement. */
  void kill() {
    members().forEach(ProcessHandle::destroyForcibly);
    killMarked(mark);
  }

  /**
   * Tells whether every thread is waiting for its standard input or for a child; false if unknown.
   */
  boolean isWaitingForInput() {
    return root.isAlive() && members().stream().allMatch(ProcessTree::isWaiting);
  }

  /** Tells whether some thread is waiting for its standard input; false if unknown. */
  boolean isReading() {
    return members().stream()
        .flatMap(process -> threads(process).stream())
        .anyMatch(ProcessTree::readsInput);
  }

  private List<ProcessHandle> members() {
    return Stream.concat(Stream.of(root), root.descendants()).toList();
  }

  private static boolean isMarked(ProcessHandle process, String mark) {
    return read(proc(process).resolve("environ")).contains(MARK + "=" + mark);
  }

  private static boolean isWaiting(ProcessHandle process) {
    List<Path> threads = threads(process);
    return !threads.isEmpty()
        && threads.stream()
            .allMatch(
                thread -> read(thread.resolve("wchan")).equals("do_wait") || readsInput(thread));
  }

  /** A named pipe does not count: whatever feeds it may lie outside the tree. */
  private static boolean readsInput(Path thread) {
    try {
      return read(thread.resolve("wchan")).endsWith("pipe_read")
          && read(thread.resolve("syscall")).matches("(?s)\\d+ 0x0 .*")
          && Files.readSymbolicLink(thread.resolve("fd/0")).toString().startsWith("pipe:");
    } catch (IOException unknown) {
      return false;
    }
  }

  private static List<Path> threads(ProcessHandle process) {
    try (Stream<Path> threads = Files.list(proc(process).resolve("task"))) {
      return threads.toList();
    } catch (IOException | UncheckedIOException unknown) {
      return List.of();
    }
  }

  private static Path proc(ProcessHandle process) {
    return Path.of("/proc", Long.toString(process.pid()));
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException unknown) {
      return "";
    }
  }
}
