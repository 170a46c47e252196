package io.zo.core.internal.wiring;

import io.zo.api.Evaluator;
import io.zo.api.Plugin;
import java.util.List;

/** The plugins of one run: one for each slot of the loop, or a solver that replaces the loop. */
public sealed interface Lineup permits Pipeline, PeerLineup, ConstrainedLineup {

  /** Returns the plugin that runs the evaluations. */
  Evaluator evaluator();

  /** Returns every plugin, in the order in which they are started. */
  List<Plugin> plugins();
}
