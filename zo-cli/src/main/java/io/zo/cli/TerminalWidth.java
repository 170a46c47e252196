package io.zo.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.zo.process.internal.Daemons;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The width of the terminal behind standard error, as the user resizes it; 0 if there is none.
 *
 * <p>Java has no supported way to hear of a resize, so a width that is in use is measured again
 * each second. A short command thus measures nothing, and no caller waits.
 */
final class TerminalWidth implements IntSupplier {
  private static final long SHELF_LIFE = TimeUnit.SECONDS.toNanos(1);

  private final LongSupplier clock;
  private final Supplier<String> gauge;
  private final Executor background;
  private final AtomicBoolean measuring = new AtomicBoolean();
  private volatile int columns;
  private volatile long measuredAt;

  TerminalWidth(int atLaunch) {
    this(atLaunch, System::nanoTime, TerminalWidth::stty, task -> Daemons.start("zo-width", task));
  }

  /** The gauge answers as {@code stty size} does, with the rows and then the columns. */
  TerminalWidth(int atLaunch, LongSupplier nanoClock, Supplier<String> gauge, Executor background) {
    this.columns = atLaunch;
    this.clock = nanoClock;
    this.gauge = gauge;
    this.background = background;
    this.measuredAt = nanoClock.getAsLong();
  }

  @Override
  public int getAsInt() {
    if (columns > 0
        && clock.getAsLong() - measuredAt >= SHELF_LIFE
        && measuring.compareAndSet(false, true)) {
      background.execute(this::measure);
    }
    return columns;
  }

  private void measure() {
    Matcher size = Pattern.compile("\\d+ ([1-9]\\d{0,4})").matcher(gauge.get().strip());
    if (size.matches()) {
      columns = Integer.parseInt(size.group(1));
    }
    measuredAt = clock.getAsLong();
    measuring.set(false);
  }

  private static String stty() {
    ProcessBuilder stty =
        new ProcessBuilder("sh", "-c", "exec stty size <&2 2>/dev/null")
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    try (InputStream reply = stty.start().getInputStream()) {
      return new String(reply.readAllBytes(), US_ASCII);
    } catch (IOException noShell) {
      return "";
    }
  }
}
