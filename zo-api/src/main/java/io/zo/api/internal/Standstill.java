package io.zo.api.internal;

/**
 * Where a run has stopped gaining.
 *
 * @param typicalSizes for each variable, the size of a large change in it
 * @param hasImproved whether any iteration has gained
 */
@SuppressWarnings("ArrayRecordComponent")
public record Standstill(
    double[] x, double[] typicalSizes, boolean gradientVanishes, boolean hasImproved) {}
