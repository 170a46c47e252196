package io.zo.process.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** An opened objective that has more to tell the user than its values. */
public interface Remarking {

  /** Sends warnings here from now on, from any thread, instead of to the log. */
  void warnThrough(Consumer<String> warnings);

  /** Keeps the files of calls under this run folder, instead of a temporary one. */
  void keepFilesUnder(Path runFolder);

  /** Takes the run's rule on why outputs count as a failed call, which is empty if they do not. */
  void judgeBy(Function<double[], String> failureOf);

  /** Returns sentences on where the values came from, for a user who checks the connection. */
  List<String> readings();
}
