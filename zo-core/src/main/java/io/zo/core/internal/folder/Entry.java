package io.zo.core.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.core.internal.evaluation.Allowance;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;

/** One line of a journal: a checksum in eight hex digits, a word for its kind, and its fields. */
record Entry(String kind, String fields) {
  /** The first line: the format's version. */
  static final String FORMAT = "zo-journal";

  /** A stretch of the run begins: its budget, its validation seeds, and perhaps {@link #SHARED}. */
  static final String BUDGET = "budget";

  /** Marks the budget of a run that leaves calls for a comparison. */
  private static final String SHARED = "shared";

  /**
   * A request: its size, its fingerprint and, unless format 1 wrote it, its points and seeds. The
   * line stands alone, so the calls that a run waits for can be read without a replay.
   */
  static final String ASK = "ask";

  /** An outcome: its index in the request, the value, and then all outputs if there are several. */
  static final String VALUE = "value";

  /** An outcome: its index in the request, and the cause of the failure. */
  static final String FAILURE = "failure";

  /** An iterate: the columns of its row in the trace. */
  static final String AT = "at";

  /** Written only by zo 0.1.0: a halt that abandoned its iteration, with the status and reason. */
  static final String HALT = "halt";

  /** A stretch has ended, validation included: its status. */
  static final String END = "end";

  /** What came before cannot be replayed; the run goes on from its last iterate. */
  static final String RESTART = "restart";

  /** The hex digits of a CRC-32. */
  private static final int CHECKSUM_LENGTH = 8;

  static Entry ofValue(int index, double value, double[] outputs) {
    StringBuilder fields = new StringBuilder().append(index).append(' ').append(value);
    for (double output : outputs) {
      fields.append(' ').append(output);
    }
    return new Entry(VALUE, fields.toString());
  }

  static Entry of(Allowance allowance) {
    String mark = allowance.shared() ? " " + SHARED : "";
    return new Entry(BUDGET, allowance.budget() + " " + allowance.validation() + mark);
  }

  /** Reads a line without its line end; nothing if it is damaged. */
  static Optional<Entry> decode(byte[] line) {
    int body = CHECKSUM_LENGTH + 1;
    if (line.length <= body
        || !new String(line, 0, body, UTF_8).equals(checksum(line, body) + " ")) {
      return Optional.empty();
    }
    String[] parts = new String(line, body, line.length - body, UTF_8).split(" ", 2);
    return Optional.of(new Entry(parts[0], parts.length == 1 ? "" : unescape(parts[1])));
  }

  /** Returns the line with its line end. Line breaks in the fields are escaped. */
  byte[] encode() {
    String body = fields.isEmpty() ? kind : kind + " " + escape(fields);
    return (checksum(body.getBytes(UTF_8), 0) + " " + body + "\n").getBytes(UTF_8);
  }

  boolean is(String other) {
    return kind.equals(other);
  }

  boolean isOutcome() {
    return is(VALUE) || is(FAILURE);
  }

  /** Returns the first field. */
  String head() {
    int end = fields.indexOf(' ');
    return end < 0 ? fields : fields.substring(0, end);
  }

  /** Returns all that follows the first field. */
  String tail() {
    return fields.substring(fields.indexOf(' ') + 1);
  }

  /** Returns the field at this place, counted from 0; empty if the line has fewer. */
  String field(int place) {
    String[] parts = fields.split(" ", place + 2);
    return place < parts.length ? parts[place] : "";
  }

  /** Returns the allowance that a stretch begins with. */
  Allowance allowance() {
    return new Allowance(
        Long.parseLong(head()), Integer.parseInt(field(1)), field(2).equals(SHARED));
  }

  /** Returns an outcome's index in its request. */
  int index() {
    return Integer.parseInt(head());
  }

  /** Returns an outcome's value; NaN for a failure. */
  double value() {
    return is(FAILURE) ? Double.NaN : Double.parseDouble(field(1));
  }

  /** Returns the outputs of a call that gave several; none for a failure. */
  double[] outputs() {
    int space = is(FAILURE) ? -1 : fields.indexOf(' ', fields.indexOf(' ') + 1);
    return space < 0
        ? new double[0]
        : Arrays.stream(fields.substring(space + 1).split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
  }

  /** Returns the cause of a failure; empty for a value. */
  String cause() {
    return is(FAILURE) ? tail() : "";
  }

  private static String escape(String text) {
    return text.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
  }

  private static String unescape(String text) {
    return text.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
  }

  private static String checksum(byte[] bytes, int from) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, bytes.length - from);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
