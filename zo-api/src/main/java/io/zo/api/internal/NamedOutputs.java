package io.zo.api.internal;

import io.zo.api.Objective;
import java.util.List;

/** An objective that needs the names of its outputs. A problem tells it whenever they change. */
public interface NamedOutputs {
  /** Returns the objective that gives these outputs, and as its value the one at this index. */
  Objective withOutputs(List<String> names, int objective);
}
