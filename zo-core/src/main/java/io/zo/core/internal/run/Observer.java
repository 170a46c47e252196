package io.zo.core.internal.run;

/** Hears a run's news while it is under way. */
public interface Observer {

  /** Called on the solving thread after each step. */
  void iterated(Snapshot iterate);

  /** Called on a timer thread. */
  void progressed(long evaluations, long budget);

  /** Called when a warning arises. */
  void warned(String warning);
}
