package io.zo.cli.contract;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The check that two fresh instances, given the same run, give the same bits. */
final class Determinism {
  private Determinism() {}

  /** Returns the check, given a script that drives a fresh instance and notes down its answers. */
  static Check of(String answers, Script script) {
    return new Check(
        "is deterministic",
        () ->
            Refusal.tryEach(
                Rehearsal.DIMENSIONS,
                dimension -> compare(answers, play(script, dimension), play(script, dimension))));
  }

  private static double[] play(Script script, int dimension) {
    DoubleStream.Builder notes = DoubleStream.builder();
    script.play(dimension, numbers -> Arrays.stream(numbers).forEach(notes));
    return notes.build().toArray();
  }

  private static void compare(String answers, double[] first, double[] second) {
    int at = Arrays.mismatch(first, second);
    if (at >= 0) {
      throw new Breach(
          "two fresh instances with the same seed to give the same " + answers,
          (at < Math.min(first.length, second.length)
                  ? "one gave " + first[at] + " where the other gave " + second[at]
                  : "one gave more of them")
              + "; take randomness only from RunContext.random(), read no clock, and keep no static"
              + " state");
    }
  }

  /** Drives a fresh instance through a run with so many variables. */
  @FunctionalInterface
  interface Script {
    void play(int dimension, Notes notes);
  }

  /** Takes down a plugin's answers. */
  @FunctionalInterface
  interface Notes {
    void add(double... numbers);
  }
}
