package io.zo.cli;

import io.zo.text.internal.Figures;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A bar that redraws itself on a terminal; elsewhere, plain lines that come ever less often.
 *
 * <p>A terminal that is made narrower may fold the bar into several rows. So the cursor rests at
 * the bar's start, which stays on the first of them, and each drawing erases all that is below.
 */
final class ProgressLine {
  private static final String ERASE_BELOW = "\033[J";
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  /** With a blank, since tmux saves a screen to its history if that is erased from its corner. */
  static final String CLEAR = "\r " + ERASE_BELOW + "\r";

  private static final int BAR_WIDTH = 20;
  private static final double FIRST_LINE_SECONDS = 5;
  private static final double LONGEST_SILENCE_SECONDS = 600;

  private final Console console;
  private final String unit;
  private final double limitSeconds;
  private final LongSupplier clock;
  private long began;
  private long doneAtFirst = -1;
  private double nextLineSeconds = FIRST_LINE_SECONDS;
  private boolean drawn;

  ProgressLine(Console console, String unit, Optional<Duration> limit, LongSupplier nanoClock) {
    this.console = console;
    this.unit = unit;
    this.limitSeconds = limit.map(time -> time.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
    this.clock = nanoClock;
  }

  void show(long done, long total, String figures) {
    if (doneAtFirst < 0) {
      // The pace is measured from here, since a resumed run begins part of the way along.
      doneAtFirst = done;
      began = clock.getAsLong();
    }
    double seconds = (clock.getAsLong() - began) / 1e9;
    double left =
        Math.min(
            limitSeconds - seconds,
            done > doneAtFirst
                ? seconds * (total - done) / (done - doneAtFirst)
                : Double.POSITIVE_INFINITY);
    String text =
        Stream.of(
                Figures.count(done) + "/" + Figures.count(total) + " " + unit,
                figures,
                Double.isFinite(left) ? clockTime(left) + " left" : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("  "));
    if (console.columns() > 0) {
      draw(Math.min(1, Math.max((double) done / total, seconds / limitSeconds)), text);
    } else if (seconds >= nextLineSeconds) {
      nextLineSeconds = seconds + Math.min(seconds, LONGEST_SILENCE_SECONDS);
      console.err().println(text);
    }
  }

  void clear() {
    if (drawn) {
      console.err().print(CLEAR);
      console.err().flush();
      drawn = false;
    }
  }

  /** The bar gives way to the figures on a narrow terminal, and the line never wraps. */
  private void draw(double share, String text) {
    int room = console.columns() - 1;
    int width = Math.min(BAR_WIDTH, room - text.length() - 3);
    int filled = (int) (share * width);
    String line =
        width < 5 ? text : "[" + "#".repeat(filled) + "-".repeat(width - filled) + "] " + text;
    String shown = line.substring(0, Math.min(room, line.length()));
    // The width may be a moment old, so the terminal is told to clip. Erasing after the text, not
    // before it, keeps the line from flickering.
    console.err().print("\r" + WRAP_OFF + shown + ERASE_BELOW + WRAP_ON + "\r");
    console.err().flush();
    drawn = true;
  }

  private static String clockTime(double seconds) {
    long whole = (long) Math.ceil(Math.max(0, seconds));
    return whole < 3_600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3_600, whole / 60 % 60, whole % 60);
  }
}
