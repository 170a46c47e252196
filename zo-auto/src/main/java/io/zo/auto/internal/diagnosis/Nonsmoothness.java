package io.zo.auto.internal.diagnosis;

/** Why narrow differences fail on a sample path, though they look quiet while they do. */
public enum Nonsmoothness {
  /** They miss a jump's share of the slope. */
  JUMP,
  /** They miss a kink's share of the curvature. */
  KINK,
  /** They measure the slope of each ripple, which is noise. */
  RIPPLE;

  boolean isJump() {
    return this == JUMP;
  }
}
