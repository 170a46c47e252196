package io.zo.report.internal.page;

/** A figure between two others, as a chart shades it. */
public record Band(double low, double mean, double high) {}
