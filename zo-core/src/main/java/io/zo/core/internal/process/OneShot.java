package io.zo.core.internal.process;

import io.zo.core.internal.evaluation.SimulatorFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One process per evaluation. Its value is the last line of its output that holds one number. */
final class OneShot implements Protocol {
  private final Command command;
  private final Placeholders placeholders;
  private final int number;
  private final String family = ProcessTree.newMark();
  private volatile @Nullable Child running;
  private volatile boolean ended;
  private boolean askedToStop;

  OneShot(Command command, Placeholders placeholders, int number) {
    this.command = command;
    this.placeholders = placeholders;
    this.number = number;
  }

  @Override
  public double evaluate(double[] x, int seed)
      throws IOException, InterruptedException, SimulatorFault {
    if (!placeholders.useFile()) {
      return run(placeholders.fill(x, seed, ""), seed);
    }
    Path file = Files.createTempFile("zo-", ".txt");
    try {
      Files.writeString(file, Placeholders.coordinates(x) + "\n");
      return run(placeholders.fill(x, seed, file.toString()), seed);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  @Override
  public boolean wasAskedToStop() {
    return askedToStop;
  }

  @Override
  public void dismiss() {
    ended = true;
  }

  @Override
  public void end(long graceNanos) {
    Child child = running;
    if (child != null) {
      child.kill();
    }
    // Looking for strays takes milliseconds, too long to do after every good evaluation.
    ProcessTree.killMarked(family);
  }

  private double run(List<String> words, int seed)
      throws IOException, InterruptedException, SimulatorFault {
    AtomicReference<@Nullable Double> last = new AtomicReference<>();
    Map<String, String> environment =
        Map.of("ZO_WORKER", Integer.toString(number), "ZO_SEED", Integer.toString(seed));
    Child child =
        new Child(
            words,
            command.folder(),
            ProcessTree.newMarkUnder(family),
            environment,
            last::set,
            () -> {});
    running = child;
    try {
      child.closeInput();
      awaitExit(child);
    } finally {
      askedToStop = child.wasAskedToStop();
      if (child.isAlive() || child.exitStatus() != 0) {
        child.kill();
      }
      running = null;
    }
    Double value = last.get();
    if (value == null) {
      throw SimulatorFault.passing("the " + child.accountOfSilence());
    }
    if (child.exitStatus() != 0) {
      throw SimulatorFault.passing(
          "the " + child.account("exited with status " + child.exitStatus() + "."));
    }
    return value;
  }

  private void awaitExit(Child child) throws InterruptedException, SimulatorFault {
    long began = System.nanoTime();
    while (!child.awaitExit(Math.min(POLL_NANOS, command.timeoutNanos()))) {
      child.refuseOverlongLine();
      if (ended) {
        throw SimulatorFault.passing("the run has ended");
      }
      if (System.nanoTime() - began >= command.timeoutNanos()) {
        throw SimulatorFault.passing("the " + child.account(command.describeTimeout() + "."));
      }
    }
    child.refuseOverlongLine();
  }
}
