package io.zo.core.internal.process;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a simulator printed for one request, in bounded memory: the one place that decides which
 * line is the answer. {@link Reply} reads single lines, and the protocols only decide when a reply
 * is over.
 *
 * <p>The answer is the last plain number. A wrapped one counts only where there is no plain one, as
 * a program may print its chatter wrapped.
 */
final class Transcript {
  private @Nullable Answer plain;
  private @Nullable Answer wrapped;
  private long wrappedLines;
  private @Nullable NearMiss latestMiss;
  private String latestMissLine = "";

  /**
   * A value and the line that gave it.
   *
   * @param rivals the later lines that may have been meant instead, the last of each kind
   */
  record Answer(double value, String line, Map<NearMiss, String> rivals) {}

  /** Takes the next line, and returns its number if it is a plain one. */
  synchronized OptionalDouble add(String line) {
    OptionalDouble number = Reply.parse(line);
    if (number.isPresent()) {
      plain = new Answer(number.getAsDouble(), line, new EnumMap<>(NearMiss.class));
    } else {
      NearMiss.of(line).ifPresent(kind -> addMiss(kind, line));
    }
    return number;
  }

  /** Returns the answer so far. */
  synchronized Optional<Answer> answer() {
    return Optional.ofNullable(plain == null ? wrapped : plain)
        .map(found -> new Answer(found.value(), found.line(), new EnumMap<>(found.rivals())));
  }

  /** Returns the number of wrapped numbers, or 0 if a plain one outranks them. */
  synchronized long wrappedAnswers() {
    return plain == null ? wrappedLines : 0;
  }

  synchronized boolean hasDecimalComma() {
    return latestMiss == NearMiss.DECIMAL_COMMA || latestMiss == NearMiss.COMMA_OF_EITHER_KIND;
  }

  /** Returns a sentence on the last line that may have been meant as the answer; else nothing. */
  synchronized String diagnosis() {
    return latestMiss == null ? "" : " " + latestMiss.explain(latestMissLine);
  }

  private void addMiss(NearMiss kind, String line) {
    latestMiss = kind;
    latestMissLine = line;
    if (plain != null) {
      plain.rivals().put(kind, line);
    }
    if (kind == NearMiss.WRAPPED) {
      double value = Reply.parse(Reply.unwrap(line)).orElseThrow();
      wrapped = new Answer(value, line, new EnumMap<>(NearMiss.class));
      wrappedLines++;
    } else if (wrapped != null) {
      wrapped.rivals().put(kind, line);
    }
  }
}
