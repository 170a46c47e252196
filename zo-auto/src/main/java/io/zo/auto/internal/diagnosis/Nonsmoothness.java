package io.zo.auto.internal.diagnosis;

/**
 * A kink or a jump in a sample path. Narrow differences step over neither: they miss a jump's share
 * of the slope and a kink's share of the curvature, and look quiet while they do.
 *
 * @param magnitude the jump's height, or what the kink adds to the path across a wide difference
 */
public record Nonsmoothness(boolean isJump, double magnitude) {}
