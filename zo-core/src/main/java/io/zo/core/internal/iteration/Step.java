package io.zo.core.internal.iteration;

/**
 * The figures of one finished iteration.
 *
 * @param value the working set's mean at the new iterate, in the minimizer's sign
 */
public record Step(double sampleSize, double length, double value, double gradientNorm) {}
