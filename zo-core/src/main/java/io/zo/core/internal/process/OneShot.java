package io.zo.core.internal.process;

import io.zo.core.internal.evaluation.SimulatorFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One process per evaluation. Its reply is all that it prints. */
final class OneShot implements Protocol {
  private final Command command;
  private final Placeholders placeholders;
  private final int number;
  private final String family = ProcessTree.newMark();
  private final ProcessTree strays = new ProcessTree(null, family);
  private final Remarks remarks;
  private volatile @Nullable Child running;
  private volatile boolean ended;
  private boolean askedToStop;

  OneShot(Command command, Placeholders placeholders, int number, Remarks remarks) {
    this.remarks = remarks;
    this.command = command;
    this.placeholders = placeholders;
    this.number = number;
  }

  @Override
  public double[] evaluate(double[] x, int seed)
      throws IOException, InterruptedException, SimulatorFault {
    if (!placeholders.useFile()) {
      return run(placeholders.fill(x, seed, ""), seed);
    }
    Path file = Files.createTempFile("zo-", ".txt");
    try {
      Files.writeString(file, command.notation().text(x) + "\n");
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
    strays.end();
  }

  private double[] run(List<String> words, int seed)
      throws IOException, InterruptedException, SimulatorFault {
    Transcript transcript = new Transcript(command.outputs());
    Map<String, String> environment =
        Map.of("ZO_WORKER", Integer.toString(number), "ZO_SEED", Integer.toString(seed));
    Child child =
        new Child(
            words,
            command.folder(),
            ProcessTree.newMarkUnder(family),
            environment,
            transcript::add,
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
    if (child.wasCutShort()) {
      throw SimulatorFault.passing("the run has ended");
    }
    Transcript.Answer answer =
        transcript
            .answer()
            .orElseThrow(
                () -> SimulatorFault.passing("the " + child.accountOfSilence(transcript, "")));
    if (child.exitStatus() != 0) {
      throw SimulatorFault.passing("the " + child.account(child.describeExit() + "."));
    }
    remarks.read(answer, seed);
    if (placeholders.useFile()) {
      transcript.opening().ifPresent(first -> remarks.compareWithNomad(first, answer));
    }
    return answer.values();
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
