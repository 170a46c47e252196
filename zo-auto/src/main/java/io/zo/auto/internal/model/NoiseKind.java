package io.zo.auto.internal.model;

/** What a fit knows of the noise, which decides whether it may resist a wild value. */
enum NoiseKind {
  /** Calls on one seed share much of it, and what is left counts in full. */
  COMMON,
  /** Each call has its own. A wild value may be a cliff, and is resisted. */
  INDEPENDENT,
  /** Each call has its own, and wild values have proved to be part of it: they count in full. */
  RARE_EVENTS
}
