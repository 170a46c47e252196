package io.zo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The entry point: connects the command to the process's streams, signals and exit status. */
public final class Main {
  /** How long Ctrl-C waits for the run to report and to end its processes. */
  private static final int PATIENCE_SECONDS = 20;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    AtomicBoolean interrupted = new AtomicBoolean();
    CountDownLatch done = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(interrupted, done)));
    // Java cannot tell whether standard error is a terminal, so the launcher says how wide it is.
    TerminalWidth columns = new TerminalWidth(Integer.getInteger("zo.columns", 0));
    Console console =
        new Console(
            writerOn(FileDescriptor.out), writerOn(FileDescriptor.err), columns, interrupted::get);
    int status;
    try {
      status = Zo.run(console, arguments);
    } finally {
      done.countDown();
    }
    System.exit(status);
  }

  private static void interrupt(AtomicBoolean interrupted, CountDownLatch done) {
    if (done.getCount() == 0) {
      return;
    }
    interrupted.set(true);
    try {
      if (!done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      }
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
  }

  private static PrintWriter writerOn(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }
}
