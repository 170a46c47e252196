package io.zo.process.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One process per evaluation. Its reply is all that it prints, or a file that it writes. */
final class OneShot implements Protocol {
  private final Command command;
  private final Placeholders placeholders;
  private final Inputs inputs;
  private final CallFolders folders;
  private final int number;
  private final String family = ProcessTree.newMark();
  private final ProcessTree strays = new ProcessTree(null, family);
  private final Remarks remarks;
  private volatile @Nullable Child running;
  private volatile boolean ended;
  private boolean askedToStop;
  private @Nullable PrivateCall latest;

  /** A call in a folder of its own, and its process's standard output and standard error. */
  private record PrivateCall(Path folder, String request, List<Recording> streams) {
    InputStream tap(InputStream stream) {
      Recording recording = new Recording(stream);
      streams.add(recording);
      return recording;
    }

    Map<String, byte[]> notes(String failure) {
      Map<String, byte[]> notes = new HashMap<>();
      notes.put(
          "zo-failure.txt", (request + "\n" + failure + "\n").getBytes(StandardCharsets.UTF_8));
      if (!streams.isEmpty()) {
        notes.put("zo-stdout.txt", streams.get(0).end());
        notes.put("zo-stderr.txt", streams.get(1).end());
      }
      return notes;
    }
  }

  OneShot(
      Command command,
      Placeholders placeholders,
      Inputs inputs,
      CallFolders folders,
      int number,
      Remarks remarks) {
    this.inputs = inputs;
    this.folders = folders;
    this.remarks = remarks;
    this.command = command;
    this.placeholders = placeholders;
    this.number = number;
  }

  @Override
  public double[] evaluate(double[] x, int seed)
      throws IOException, InterruptedException, SimulatorFault {
    if (command.files().exist()) {
      return runPrivately(x, seed);
    }
    if (!placeholders.useFile()) {
      return run(placeholders.fill(x, seed, ""), seed, null);
    }
    Path file = Files.createTempFile("zo-", ".txt");
    try {
      Files.writeString(file, command.notation().text(x) + "\n");
      return run(placeholders.fill(x, seed, file.toString()), seed, null);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  @Override
  public void conclude(Optional<String> failure) {
    PrivateCall call = latest;
    latest = null;
    if (call != null) {
      failure.ifPresentOrElse(
          cause -> folders.keep(call.folder(), call.notes(cause)),
          () -> folders.discard(call.folder()));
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

  private double[] runPrivately(double[] x, int seed)
      throws IOException, InterruptedException, SimulatorFault {
    String point = command.notation().text(x);
    PrivateCall call;
    Path file;
    try {
      call =
          new PrivateCall(
              folders.create(x, seed), "seed " + seed + ", point " + point, new ArrayList<>());
      latest = call;
      inputs.writeTo(call.folder(), template -> placeholders.fill(template, x, seed));
      file = call.folder().resolve("zo-point.txt");
      if (placeholders.useFile()) {
        Files.writeString(file, point + "\n");
      }
    } catch (IOException fault) {
      throw new IOException("its private folder could not be set up (" + fault + ")", fault);
    }
    return run(placeholders.fill(x, seed, file.toString()), seed, call);
  }

  private double[] run(List<String> words, int seed, @Nullable PrivateCall call)
      throws IOException, InterruptedException, SimulatorFault {
    String replyName = command.files().reply();
    ReplyFile reply =
        call == null || replyName == null ? null : new ReplyFile(call.folder(), replyName);
    Transcript transcript = new Transcript(command.outputs());
    Map<String, String> environment =
        Map.of(
            "ZO_WORKER",
            Integer.toString(number),
            "ZO_SEED",
            Integer.toString(seed),
            "ZO_FOLDER",
            command.folder());
    Child child =
        new Child(
            words,
            call == null ? command.folder() : call.folder().toString(),
            ProcessTree.newMarkUnder(family),
            environment,
            call == null ? UnaryOperator.identity() : call::tap,
            reply == null ? transcript::add : line -> {},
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
        reply != null
            ? reply.read(child, transcript)
            : transcript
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
      refuseOverlongReply(child);
      if (ended) {
        throw SimulatorFault.passing("the run has ended");
      }
      if (System.nanoTime() - began >= command.timeoutNanos()) {
        throw SimulatorFault.passing("the " + child.account(command.describeTimeout() + "."));
      }
    }
    refuseOverlongReply(child);
  }

  private void refuseOverlongReply(Child child) throws SimulatorFault {
    if (command.files().reply() == null) {
      child.refuseOverlongLine();
    }
  }
}
