package io.zo.process.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** The time to clean up between SIGTERM and SIGKILL. The figure is a guess. */
  private static final long CLEAN_UP_NANOS = 2_000_000_000;

  /** The time to act on a terminal's Ctrl-C before SIGTERM follows it. The figure is a guess. */
  private static final long CTRL_C_NANOS = 1_000_000_000;

  /** How late the end of a process may be noticed. A guess. */
  private static final long LOOK_MILLIS = 5;

  private final @Nullable ProcessHandle root;
  private final String mark;

  /** Without a root, the tree is the processes that carry this mark or one under it. */
  ProcessTree(@Nullable ProcessHandle root, String mark) {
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

  /**
   * Ends them all: SIGTERM, a grace, then SIGKILL, parents first so that none starts a replacement.
   * A second caller waits, as another signal would break into the clean-up.
   */
  synchronized void end() {
    List<ProcessHandle> running = running();
    if (running.isEmpty()) {
      return;
    }
    if (isJvmExiting()) {
      awaitEnd(running, CTRL_C_NANOS);
    }
    running.forEach(ProcessHandle::destroy);
    awaitEnd(running, CLEAN_UP_NANOS);
    running.forEach(ProcessHandle::destroyForcibly);
    for (int sweep = 0; sweep < MOST_SWEEPS && !running.isEmpty(); sweep++) {
      running = running();
      running.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /**
   * Tells whether every thread is waiting for its standard input or for a child; false if unknown.
   */
  boolean isWaitingForInput() {
    return root != null && root.isAlive() && members().stream().allMatch(ProcessTree::isWaiting);
  }

  /** Tells whether some thread is waiting for its standard input; false if unknown. */
  boolean isReading() {
    return members().stream()
        .flatMap(process -> threads(process).stream())
        .anyMatch(ProcessTree::readsInput);
  }

  /**
   * Tells whether every process has a thread that waits for its standard input or for a child. This
   * overlooks a numerical library's resting threads. False if unknown.
   */
  boolean isIdle() {
    return isReading()
        && members().stream()
            .allMatch(process -> threads(process).stream().anyMatch(ProcessTree::waits));
  }

  private List<ProcessHandle> members() {
    return root == null ? List.of() : Stream.concat(Stream.of(root), root.descendants()).toList();
  }

  private List<ProcessHandle> running() {
    return Stream.concat(
            members().stream(),
            ProcessHandle.allProcesses().filter(process -> isMarked(process, mark)))
        .distinct()
        .filter(ProcessTree::isRunning)
        .toList();
  }

  /** Java counts an orphan that nobody has reaped as alive. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive()
        && !(read(proc(process).resolve("status")).contains("State:\tZ")
            && threads(process).size() <= 1);
  }

  /** An interrupt does not shorten the wait: it is how a run that halts gets here. */
  private static void awaitEnd(List<ProcessHandle> processes, long nanos) {
    long began = System.nanoTime();
    boolean interrupted = false;
    while (System.nanoTime() - began < nanos
        && processes.stream().anyMatch(ProcessTree::isRunning)) {
      try {
        Thread.sleep(LOOK_MILLIS);
      } catch (InterruptedException halting) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Java tells of its shutdown only by refusing to change the hooks. */
  private static boolean isJvmExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }

  private static boolean isMarked(ProcessHandle process, String mark) {
    return read(proc(process).resolve("environ")).contains(MARK + "=" + mark);
  }

  private static boolean isWaiting(ProcessHandle process) {
    List<Path> threads = threads(process);
    return !threads.isEmpty() && threads.stream().allMatch(ProcessTree::waits);
  }

  private static boolean waits(Path thread) {
    return read(thread.resolve("wchan")).equals("do_wait") || readsInput(thread);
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
