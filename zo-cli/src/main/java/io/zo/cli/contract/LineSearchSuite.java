package io.zo.cli.contract;

import io.zo.api.LineSearch;
import java.util.List;
import java.util.function.BiConsumer;

/** The contract of {@link LineSearch}. It asks for no decrease: a search may evaluate nothing. */
record LineSearchSuite(Subject<LineSearch> subject) {
  List<Check> checks() {
    return List.of(
        // The line itself breaks off a search that does not end.
        new Check("ends on every line", () -> everywhere((line, step) -> {})),
        new Check(
            "returns a finite step that is not negative", () -> everywhere(LineSearchSuite::sound)),
        new Check(
            "never returns a step it has seen fail", () -> everywhere(LineSearchSuite::notFailed)),
        Determinism.of("trials and steps", this::note));
  }

  private static void sound(WatchedLine line, double step) {
    if (!(step >= 0 && Double.isFinite(step))) {
      throw new Breach("a finite step of 0 or more on " + line.label(), "it was " + step);
    }
  }

  private static void notFailed(WatchedLine line, double step) {
    if (step > 0 && line.wasSeenToFail(step)) {
      throw new Breach(
          "another step, or 0 to stay, on " + line.label(),
          "it returned " + step + ", for which change() had given infinity");
    }
  }

  private void note(int dimension, Determinism.Notes notes) {
    walk(
        dimension,
        (line, step) -> {
          notes.add(line.trials());
          notes.add(step);
        });
  }

  private void everywhere(BiConsumer<WatchedLine, Double> visitor) {
    Refusal.tryEach(Rehearsal.DIMENSIONS, dimension -> walk(dimension, visitor));
  }

  /** One instance meets every line, since a search may begin from the step that it took last. */
  private void walk(int dimension, BiConsumer<WatchedLine, Double> visitor) {
    Refusal.tryEach(
        List.of(false, true),
        nonsmooth -> {
          LineSearch search =
              subject.started(new Rehearsal(Landscape.NOISY_BOWL, dimension, 1, nonsmooth));
          for (LineShape profile : LineShape.values()) {
            // From an origin of 0, even the smallest step moves x.
            for (WatchedLine line :
                List.of(
                    new WatchedLine(profile, 1, 0),
                    new WatchedLine(profile, 1, 100),
                    new WatchedLine(profile, 0, 0.25))) {
              visitor.accept(line, search.search(line));
            }
          }
        });
  }
}
