package io.zo.api.internal;

/**
 * A stencil that keeps a seed on which some probes failed. It is shown the center's value in their
 * place.
 */
public interface FailureTolerant {}
