package io.zo.process.internal;

import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a simulator printed for one request, in bounded memory: the one place that decides which
 * lines are the answer. {@link Reply} reads single lines, and the protocols only decide when a
 * reply is over.
 *
 * <p>The answer is the last of the best {@link Form} that the reply has.
 */
final class Transcript {
  private final List<String> outputs;
  private final int count;
  private final @Nullable NamedValues named;
  private @Nullable Answer plain;
  private @Nullable Answer wrapped;
  private @Nullable Answer opening;
  private @Nullable Answer afterNames;
  private long lines;
  private long wrappedLines;
  private @Nullable NearMiss latestMiss;
  private String latestMissLine = "";
  private String wrongCount = "";

  /** How an answer is written, from the form that is least likely to be chatter. */
  enum Form {
    NAMED,
    PLAIN,
    WRAPPED
  }

  /**
   * The outputs and the line that gave them.
   *
   * @param rivals the later lines that may have been meant instead, the last of each kind
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Answer(double[] values, Form form, String line, Map<NearMiss, String> rivals) {
    Answer(double[] values, Form form, String line) {
      this(values, form, line, new EnumMap<>(NearMiss.class));
    }

    Answer copy() {
      return new Answer(values, form, line, new EnumMap<>(rivals));
    }

    boolean isFailure() {
      return Arrays.stream(values).noneMatch(Double::isFinite);
    }
  }

  /** Expects these outputs; with none, one number that has no name. */
  Transcript(List<String> outputs) {
    this.outputs = outputs;
    count = Math.max(1, outputs.size());
    named = outputs.isEmpty() ? null : new NamedValues(outputs);
  }

  /** Takes the next line, and returns the answer that it completes, of whatever form. */
  synchronized Optional<Answer> add(String line) {
    lines++;
    NamedValues.Line use = named == null ? NamedValues.Line.UNRELATED : named.add(line);
    return switch (use) {
      case GIVES_VALUES -> {
        afterNames = null;
        yield byName();
      }
      case OTHER_JSON -> Optional.empty();
      case UNRELATED -> addRow(line);
    };
  }

  /** Returns the answer so far. */
  synchronized Optional<Answer> answer() {
    return byName()
        .or(() -> Optional.ofNullable(plain == null ? wrapped : plain).map(Answer::copy));
  }

  /** Returns the answer that the very first line gave, if it was a plain one. */
  synchronized Optional<Answer> opening() {
    return Optional.ofNullable(opening);
  }

  synchronized boolean hasPlainAnswer() {
    return plain != null;
  }

  /** Returns the number of wrapped answers, or 0 if another form outranks them. */
  synchronized long wrappedAnswers() {
    return plain == null && byName().isEmpty() ? wrappedLines : 0;
  }

  synchronized boolean hasDecimalComma() {
    return latestMiss == NearMiss.DECIMAL_COMMA || latestMiss == NearMiss.COMMA_OF_EITHER_KIND;
  }

  /** Returns what a reply without an answer lacks, to follow "printed". */
  String lack() {
    return outputs.isEmpty() ? "no number" : "no full reply";
  }

  /** Returns sentences on what may have been meant as the answer; else nothing. */
  synchronized String diagnosis() {
    if (named != null && named.isBegun()) {
      return named.diagnosis();
    }
    if (!wrongCount.isEmpty()) {
      return wrongCount;
    }
    if (latestMiss == null) {
      return named == null || lines == 0 ? "" : named.diagnosis();
    }
    if (named != null && latestMiss.isMendedByNames()) {
      return named.diagnosis();
    }
    return " "
        + latestMiss.explain(latestMissLine)
        + (latestMiss.isMendedByNames()
            ? " Or name the outputs, as with --outputs cost,wait."
            : "");
  }

  private Optional<Answer> byName() {
    double[] values = named == null ? null : named.values().orElse(null);
    if (named == null || values == null) {
      return Optional.empty();
    }
    Answer answer = new Answer(values, Form.NAMED, named.lines());
    if (afterNames != null && !Arrays.equals(afterNames.values(), values)) {
      answer.rivals().put(NearMiss.UNNAMED, afterNames.line());
    }
    return Optional.of(answer);
  }

  private Optional<Answer> addRow(String line) {
    double[] row = numbersIn(line);
    if (row.length == count) {
      plain = new Answer(row, Form.PLAIN, line);
      afterNames = plain;
      if (lines == 1) {
        opening = plain;
      }
      return Optional.of(plain);
    }
    row = numbersIn(count == 1 ? Reply.unwrap(line) : Reply.unwrapRow(line));
    if (row.length == count) {
      doubt(NearMiss.WRAPPED, line);
      wrapped = new Answer(row, Form.WRAPPED, line);
      wrappedLines++;
      return Optional.of(wrapped);
    }
    int found = named == null ? 0 : Reply.row(Reply.unwrapRow(line)).length;
    if (found > 0 && found != count && !isMisprinted(line)) {
      wrongCount = describeCount(line, found);
      doubt(NearMiss.WRONG_COUNT, line);
    } else {
      NearMiss.of(line).ifPresent(kind -> doubt(kind, line));
    }
    return Optional.empty();
  }

  /** Tells whether a lone output was printed with commas inside it. */
  private boolean isMisprinted(String line) {
    return count == 1 && NearMiss.of(line).filter(kind -> !kind.isMendedByNames()).isPresent();
  }

  private double[] numbersIn(String text) {
    if (count == 1) {
      return Reply.parse(text).stream().toArray();
    }
    double[] row = Reply.row(text);
    if (row.length == 1 && !Double.isFinite(row[0])) {
      // A program that gives up says so once, not once for each output.
      double[] all = new double[count];
      Arrays.fill(all, row[0]);
      return all;
    }
    return row;
  }

  private String describeCount(String line, int found) {
    return " "
        + Reply.quote(line)
        + " holds "
        + Figures.count(found, "number")
        + ", but the problem has "
        + Figures.count(count, "output")
        + ": "
        + NamedValues.list(outputs)
        + "."
        + (found > count && line.contains(",") ? " A comma parts two numbers." : "");
  }

  private void doubt(NearMiss kind, String line) {
    latestMiss = kind;
    latestMissLine = line;
    if (plain != null) {
      plain.rivals().put(kind, line);
    }
    if (wrapped != null) {
      wrapped.rivals().put(kind, line);
    }
  }
}
