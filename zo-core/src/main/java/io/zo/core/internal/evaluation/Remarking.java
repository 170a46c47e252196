package io.zo.core.internal.evaluation;

import java.util.List;
import java.util.function.Consumer;

/** An opened objective that has more to tell the user than its values. */
public interface Remarking {

  /** Sends warnings here from now on, from any thread, instead of to the log. */
  void warnThrough(Consumer<String> warnings);

  /** Returns sentences on where the values came from, for a user who checks the connection. */
  List<String> readings();
}
