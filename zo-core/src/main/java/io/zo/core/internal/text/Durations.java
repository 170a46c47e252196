package io.zo.core.internal.text;

import io.zo.api.InvalidInputException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as users write them: 200ms, 30s, 10m, 1h30m, 2d. A bare number is in seconds. */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile("\\G\\s*(\\d{1,12}(?:\\.\\d{1,12})?)\\s*(ms|s|min|m|h|d|$)");

  /** A century, so that any duration fits a long in nanoseconds, which holds 292 years. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private Durations() {}

  /** Reads a positive duration. */
  public static Duration parse(String text) {
    String stripped = text.strip();
    Matcher part = PART.matcher(stripped);
    double seconds = 0;
    int end = 0;
    while (part.find()) {
      // 1h30 is more likely meant as minutes than as the seconds that a bare number stands for.
      if (end > 0 && part.group(2).isEmpty()) {
        break;
      }
      seconds += Double.parseDouble(part.group(1)) * secondsIn(part.group(2));
      end = part.end();
    }
    if (end < stripped.length() || seconds < 1e-3 || seconds > LONGEST.toSeconds()) {
      throw new InvalidInputException(
          "'"
              + text
              + "' is not a duration from 1ms to 100 years; write it as 200ms, 30s, 10m, 1h30m or"
              + " 2d");
    }
    return Duration.ofMillis(Math.round(seconds * 1e3));
  }

  /** Writes a duration in a form that {@link #parse} reads. */
  public static String format(Duration duration) {
    String text =
        part(duration.toHours(), "h")
            + part(duration.toMinutesPart(), "m")
            + part(duration.toSecondsPart(), "s")
            + part(duration.toMillisPart(), "ms");
    return text.isEmpty() ? "0s" : text;
  }

  /** Returns the duration if it is one that {@link #parse} could have given. */
  public static Duration checked(Duration duration, String what) {
    if (duration.compareTo(Duration.ofMillis(1)) < 0 || duration.compareTo(LONGEST) > 0) {
      throw new InvalidInputException(what + " must be from 1ms to 100 years, not " + duration);
    }
    return duration;
  }

  private static String part(long count, String unit) {
    return count == 0 ? "" : count + unit;
  }

  private static double secondsIn(String unit) {
    return switch (unit) {
      case "ms" -> 1e-3;
      case "m", "min" -> 60;
      case "h" -> 3_600;
      case "d" -> 86_400;
      default -> 1;
    };
  }
}
