package io.zo.auto.internal.model;

/**
 * A step that the model proposes.
 *
 * @param radii its length, in the frame
 * @param change what the model foresees; negative
 * @param risk the rise if the slope were wrong and the curvature typical
 * @param noise one call's standard deviation
 * @param mayFail whether the objective fails nearby, or the step lands on a bound
 */
@SuppressWarnings("ArrayRecordComponent")
public record Proposal(
    double[] step, double radii, double change, double risk, double noise, boolean mayFail) {}
