package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final StringWriter err = new StringWriter();
  private final AtomicLong seconds = new AtomicLong();

  @Test
  void aTerminalGetsABarWithTheTimeLeft() {
    ProgressLine line = line(80, Optional.empty());
    line.show(0, 1_000, "");
    seconds.set(30);
    line.show(250, 1_000, "sample 4");
    assertThat(lastDrawn())
        .isEqualTo("[#####---------------] 250/1,000 evaluations  sample 4  1:30 left");
    line.clear();
    assertThat(lastDrawn()).isEmpty();
  }

  @Test
  void aResumedRunIsPacedByItsOwnEvaluations() {
    ProgressLine line = line(80, Optional.empty());
    line.show(900, 1_000, "");
    seconds.set(600);
    line.show(910, 1_000, "");
    assertThat(lastDrawn()).endsWith(" 1:30:00 left");
  }

  @Test
  void aNearerTimeLimitSetsTheBarAndTheTimeLeft() {
    ProgressLine line = line(80, Optional.of(Duration.ofMinutes(1)));
    line.show(0, 1_000, "");
    seconds.set(45);
    line.show(1, 1_000, "");
    assertThat(lastDrawn()).isEqualTo("[###############-----] 1/1,000 evaluations  0:15 left");
  }

  @Test
  void theLineNeverWraps() {
    for (int columns = 1; columns <= 120; columns++) {
      line(columns, Optional.empty()).show(123_456, 1_000_000, "sample 1,024  F ~ -1.23456e-100");
      assertThat(lastDrawn()).hasSizeLessThan(columns);
    }
  }

  @Test
  void aResizeLeavesNoTrailEvenBeforeItIsNoticed() {
    AtomicInteger known = new AtomicInteger(80);
    Console console =
        new Console(
            new PrintWriter(new StringWriter()), new PrintWriter(err), known::get, () -> false);
    ProgressLine line = new ProgressLine(console, "runs", Optional.empty(), () -> 0);
    Screen screen = new Screen(80);
    screen.print("$ zo\n");
    line.show(5, 10, "F ~ 1");
    String whole = "[##########----------] 5/10 runs  F ~ 1";
    assertThat(flushTo(screen)).containsExactly("$ zo", whole);

    screen.resize(17);
    assertThat(screen.rows()).hasSize(4);
    line.show(5, 10, "F ~ 1");
    assertThat(flushTo(screen)).containsExactly("$ zo", whole.substring(0, 16));
    known.set(17);
    line.show(5, 10, "F ~ 1");
    assertThat(flushTo(screen)).containsExactly("$ zo", "5/10 runs  F ~ 1");

    screen.resize(100);
    known.set(100);
    line.show(5, 10, "F ~ 1");
    assertThat(flushTo(screen)).containsExactly("$ zo", whole);

    screen.resize(9);
    line.clear();
    assertThat(flushTo(screen)).containsExactly("$ zo", "");
    assertThat(screen.wraps()).isTrue();
  }

  @Test
  void theWidthIsMeasuredAgainEachSecondAndOutlivesAFailure() {
    Deque<String> replies = new ArrayDeque<>(List.of("24 40\n", "", "0 0\n", "50 132\n"));
    LongSupplier clock = () -> seconds.get() * 1_000_000_000;
    TerminalWidth width = new TerminalWidth(80, clock, replies::remove, Runnable::run);
    TerminalWidth none = new TerminalWidth(0, clock, replies::remove, Runnable::run);

    for (int expected : new int[] {80, 40, 40, 40, 132}) {
      assertThat(List.of(width.getAsInt(), width.getAsInt(), none.getAsInt()))
          .containsExactly(expected, expected, 0);
      seconds.incrementAndGet();
    }
  }

  @Test
  void aLogGetsPlainLinesEverLessOften() {
    ProgressLine line = line(0, Optional.empty());
    for (; seconds.get() <= 60; seconds.incrementAndGet()) {
      line.show(seconds.get(), 100, "");
    }
    line.clear();
    assertThat(err.toString().lines())
        .containsExactly(
            "5/100 evaluations  1:35 left",
            "10/100 evaluations  1:30 left",
            "20/100 evaluations  1:20 left",
            "40/100 evaluations  1:00 left");
  }

  private ProgressLine line(int columns, Optional<Duration> limit) {
    Console console =
        new Console(
            new PrintWriter(new StringWriter()), new PrintWriter(err), columns, () -> false);
    return new ProgressLine(console, "evaluations", limit, () -> seconds.get() * 1_000_000_000);
  }

  private String lastDrawn() {
    Screen screen = new Screen(1_000);
    screen.print(err.toString());
    return String.join("\n", screen.rows());
  }

  private List<String> flushTo(Screen screen) {
    screen.print(err.toString());
    err.getBuffer().setLength(0);
    return screen.rows();
  }
}
