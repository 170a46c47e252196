package io.zo.cli.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The protocol alone. The Python package's tests drive whole runs through it. */
class BridgeTest {
  private final ByteArrayOutputStream requests = new ByteArrayOutputStream();
  private final Pipe python = new Pipe(InputStream.nullInputStream(), requests);

  @Test
  void theRunTakesOverFromItsRehearsalAfterAFailedCall() throws IOException {
    python.send(Bridge.START, "{\"x0\": [0.30000000000000004], \"constraints\": [\"wait <= 2\"]}");
    python.send(Bridge.TELL, List.of(new double[] {1, Double.NaN}));
    python.send(Bridge.OUTPUTS, "{\"outputs\": [\"cost\"]}");
    python.send(Bridge.OUTPUTS, "{\"outputs\": [\"cost\", \"wait\"]}");
    python.send(Bridge.TELL, List.of(new double[] {2, 5, 1}));
    python.send(Bridge.STOP, "");

    List<Pipe.Message> replies = replies();

    assertThat(kinds(replies).replace("W", "")).isEqualTo("C.C.!.O.C.R.");
    assertThat(replies.get(0).numbers().get(2)).isEqualTo(0.1 + 0.2);
    assertThat(replies.get(4).text()).contains("wait");
    assertThat(replies.get(8).numbers().get(0)).isEqualTo(3);
  }

  @Test
  void aRefusedStudyIsAnswered() throws IOException {
    python.send(Bridge.START, "{\"x0\": [1], \"budget\": 0}");

    List<Pipe.Message> replies = replies();

    assertThat(kinds(replies)).isEqualTo("!.");
    assertThat(replies.get(0).text()).isEqualTo("the budget must be at least 1, not 0");
  }

  private List<Pipe.Message> replies() throws IOException {
    python.receive();
    ByteArrayOutputStream replies = new ByteArrayOutputStream();
    Bridge.serve(new Pipe(new ByteArrayInputStream(requests.toByteArray()), replies), new News());
    Pipe pipe =
        new Pipe(new ByteArrayInputStream(replies.toByteArray()), OutputStream.nullOutputStream());
    List<Pipe.Message> all = new ArrayList<>();
    for (Optional<Pipe.Message> next = pipe.receive(); next.isPresent(); next = pipe.receive()) {
      all.add(next.get());
    }
    return all;
  }

  private static String kinds(List<Pipe.Message> messages) {
    return String.join("", messages.stream().map(message -> "" + message.kind()).toList());
  }
}
