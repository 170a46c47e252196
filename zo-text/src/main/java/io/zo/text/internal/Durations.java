package io.zo.text.internal;

import io.zo.api.InvalidInputException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Durations as users write them: 200ms, 30 sec, 1h30m, 2 days, 1:30:00, PT10M. A bare number is in
 * seconds.
 */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile(
          "\\G(\\.?\\d(?:[\\d.,_]|e[+-]?\\d| \\d{3})*+)\\s*+([a-z]*+)[.,\\s]*+(?:and )?");
  private static final Pattern AMOUNT = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)(e[+-]?\\d++)?");
  private static final Pattern CLOCK =
      Pattern.compile("^(\\d++):([0-5]\\d):([0-5]\\d(?:\\.\\d++)?)$");

  /** ISO 8601, without its years and months, whose lengths vary. */
  private static final Pattern ISO = Pattern.compile("^p(\\d++[dw])?(?:t|$)");

  /** A century, so that any duration fits a long in nanoseconds, which holds 292 years. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private Durations() {}

  /** Reads a positive duration. */
  public static Duration parse(String text) {
    String stripped = Spelling.plain(text).toLowerCase(Locale.ROOT);
    stripped = CLOCK.matcher(stripped).replaceFirst("$1h$2m$3s");
    stripped = ISO.matcher(stripped).replaceFirst("$1");
    Matcher part = PART.matcher(stripped);
    double seconds = 0;
    int end = 0;
    while (part.find()) {
      // 1h30 is more likely meant as minutes than as the seconds that a bare number stands for.
      String amount = Spelling.decimal(part.group(1));
      if ((end > 0 && part.group(2).isEmpty()) || !AMOUNT.matcher(amount).matches()) {
        break;
      }
      seconds += Double.parseDouble(amount) * secondsIn(part.group(2));
      end = part.end();
    }
    if (end < stripped.length() || !(seconds >= 1e-3 && seconds <= LONGEST.toSeconds())) {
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
      case "ms", "msec", "msecs", "millis", "millisecond", "milliseconds" -> 1e-3;
      case "", "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> 60;
      case "h", "hr", "hrs", "hour", "hours" -> 3_600;
      case "d", "day", "days" -> 86_400;
      case "w", "wk", "week", "weeks" -> 604_800;
      default -> Double.NaN;
    };
  }
}
