package io.zo.process.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** What the processes of one run have to tell the user, each thing once. */
final class Remarks {
  private final Set<Object> raised = ConcurrentHashMap.newKeySet();
  private volatile Consumer<String> warnings = LoggerFactory.getLogger(ProcessPool.class)::warn;
  private long readSeed = Long.MAX_VALUE;
  private String readLine = "";

  void warnThrough(Consumer<String> sink) {
    warnings = sink;
  }

  /** Tells whether this topic comes up for the first time in the run. */
  boolean isFirst(Object topic) {
    return raised.add(topic);
  }

  /** Closes a topic. Until then, every process that meets it looks into it. */
  void settle(Object topic) {
    raised.add(topic);
  }

  boolean hasSettled(Object topic) {
    return raised.contains(topic);
  }

  void warn(String warning) {
    warnings.accept(warning);
  }

  /** Notes the line that gave a value, and warns of later lines that may have been meant. */
  void read(Transcript.Answer answer, int seed) {
    keep(answer.line(), seed);
    answer
        .rivals()
        .forEach(
            (kind, line) -> {
              if (isFirst(kind)) {
                warn(
                    "The value was read from the line "
                        + Reply.quote(answer.line())
                        + ", but a later line may be the real answer: "
                        + kind.explain(line)
                        + " If that line is only chatter, send it to standard error.");
              }
            });
  }

  /** Warns if a black box would give NOMAD, which reads its first line, other values. */
  void compareWithNomad(Transcript.Answer first, Transcript.Answer read) {
    if (!Arrays.equals(first.values(), read.values()) && isFirst(Transcript.Answer.class)) {
      warn(
          "zo read the line "
              + Reply.quote(read.line())
              + ", but NOMAD would read the first line, "
              + Reply.quote(first.line())
              + ". Send the one that is not the answer to standard error.");
    }
  }

  synchronized List<String> readings() {
    return readLine.isEmpty()
        ? List.of()
        : List.of(
            "With seed "
                + readSeed
                + ", the value was read from the line "
                + Reply.quote(readLine)
                + ".");
  }

  /** Keeps the least seed's line, which does not depend on the order of the answers. */
  private synchronized void keep(String line, int seed) {
    if (seed < readSeed) {
      readSeed = seed;
      readLine = line;
    }
  }
}
