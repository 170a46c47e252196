package io.zo.cli.bridge;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.bench.RunReport;
import io.zo.cli.ResultText;
import io.zo.core.AskTell;
import io.zo.core.IterationEvent;
import io.zo.core.Result;
import io.zo.core.internal.study.Values;
import io.zo.core.internal.text.Json;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Serves one run to the Python package, and exits when its input ends. The two ship together, so
 * the protocol has no version.
 *
 * <pre>
 * Request    Holds
 * START      The study's keys, as JSON. It comes first
 * OUTPUTS    {"outputs": [names]}, before the first result that is no failure
 * TELL       Rows of an id and its outputs
 * STOP       Nothing
 *
 * Reply      Holds
 * OUTPUTS    The names, once they are known
 * WARNING    A sentence
 * ITERATED   An iteration's number, evaluations, value and x
 * CALLS      Rows of id, seed and x. They replace the calls sent before
 * RESULT     JSON: the result, its value, and its text and tables for a reader
 * REFUSED    Why the request was not taken
 * END        Nothing. It ends every reply
 * </pre>
 */
public final class Bridge {
  static final char START = 'S';
  static final char OUTPUTS = 'O';
  static final char TELL = 'T';
  static final char STOP = 'X';
  static final char WARNING = 'W';
  static final char ITERATED = 'I';
  static final char CALLS = 'C';
  static final char RESULT = 'R';
  static final char REFUSED = '!';
  static final char END = '.';

  private static final int TEXT_WIDTH = 100;

  private final Pipe pipe;
  private final News news;
  private final GuestRun run;
  private final Set<Long> awaited = new HashSet<>();

  private Bridge(Pipe pipe, News news, GuestRun run) {
    this.pipe = pipe;
    this.news = news;
    this.run = run;
  }

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException {
    News news = new News();
    // A plugin that prints must not garble the messages.
    System.setOut(System.err);
    System.setErr(news.overhearing(System.err));
    serve(
        new Pipe(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out)),
        news);
  }

  static void serve(Pipe pipe, News news) throws IOException {
    Optional<Pipe.Message> start = pipe.receive();
    if (start.isEmpty()) {
      return;
    }
    try (GuestRun run = new GuestRun(keysOf(start.get()), news)) {
      Bridge bridge = new Bridge(pipe, news, run);
      for (Optional<Pipe.Message> next = start; next.isPresent(); next = pipe.receive()) {
        bridge.answer(next.get());
      }
    } catch (InvalidInputException refusal) {
      refuse(pipe, refusal);
      pipe.receive();
    }
  }

  private void answer(Pipe.Message request) throws IOException {
    try {
      switch (request.kind()) {
        case START -> sendOutputs();
        case OUTPUTS -> {
          run.nameOutputs(Values.texts(keysOf(request).getOrDefault("outputs", List.of())));
          sendOutputs();
        }
        case TELL -> tell(request.numbers());
        case STOP -> {
          run.close();
          awaited.clear();
        }
        default -> throw new IOException("unknown request " + request.kind());
      }
      // Python may raise on hearing the news, so it must know the run's state by then.
      sendWhatIsNext();
      sendNews();
      pipe.send(END, "");
    } catch (InvalidInputException refusal) {
      refuse(pipe, refusal);
    }
  }

  private void tell(DoubleBuffer rows) {
    int width = Math.max(1, run.outputs().map(List::size).orElse(1));
    Map<Long, double[]> results = new LinkedHashMap<>();
    while (rows.hasRemaining()) {
      double[] outputs = new double[width];
      results.put((long) rows.get(), outputs);
      rows.get(outputs);
    }
    run.tell(results);
    awaited.removeAll(results.keySet());
  }

  private void sendOutputs() throws IOException {
    if (run.outputs().isPresent()) {
      pipe.send(OUTPUTS, Json.write(run.outputs().get()));
    }
  }

  private void sendWhatIsNext() throws IOException {
    // Only a time limit makes a run give up on calls.
    if (!awaited.isEmpty() && run.study().timeLimit().isEmpty()) {
      return;
    }
    List<AskTell.Call> calls = run.ask();
    if (calls.isEmpty()) {
      sendResult(run.result());
    } else if (!awaited.contains(calls.get(0).id())) {
      awaited.clear();
      List<double[]> rows = new ArrayList<>(calls.size());
      for (AskTell.Call call : calls) {
        awaited.add(call.id());
        rows.add(row(call.x(), (double) call.id(), call.seed()));
      }
      pipe.send(CALLS, rows);
    }
  }

  private void sendResult(Result result) throws IOException {
    result.warnings().forEach(news::warned);
    if (result.status() == Status.FAILED) {
      news.warned(result.message());
    }
    if (result.status() != Status.INTERRUPTED) {
      run.study().out().ifPresent(this::writeReport);
    }
    Problem problem = run.study().problem();
    pipe.send(
        RESULT,
        Json.write(
            Map.of(
                "json",
                result.toJson(),
                "value",
                run.value(),
                "text",
                ResultText.ofRun(result, problem, TEXT_WIDTH).replace(ResultText.SEE_JSON, ""),
                "cells",
                ResultText.cellsOfRun(result, problem))));
  }

  private void writeReport(Path folder) {
    try {
      RunReport.write(folder);
    } catch (IOException | InvalidInputException fault) {
      news.warned("Could not write the report in " + folder + ": " + fault.getMessage());
    }
  }

  private void sendNews() throws IOException {
    for (String warning : news.takeWarnings()) {
      pipe.send(WARNING, warning);
    }
    for (IterationEvent step : news.takeIterations()) {
      double[] row =
          row(step.x(), (double) step.iteration(), (double) step.evaluations(), step.value());
      pipe.send(ITERATED, List.of(row));
    }
  }

  private static void refuse(Pipe pipe, InvalidInputException refusal) throws IOException {
    pipe.send(REFUSED, String.valueOf(refusal.getMessage()));
    pipe.send(END, "");
  }

  private static double[] row(double[] x, double... lead) {
    double[] row = Arrays.copyOf(lead, lead.length + x.length);
    System.arraycopy(x, 0, row, lead.length, x.length);
    return row;
  }

  private static Map<String, Object> keysOf(Pipe.Message request) throws IOException {
    Map<String, Object> keys = new LinkedHashMap<>(Json.read(request.text()).values());
    keys.replaceAll((key, value) -> value instanceof Json.Fields table ? table.values() : value);
    return keys;
  }
}
