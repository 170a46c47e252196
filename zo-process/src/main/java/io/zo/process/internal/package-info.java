/** Simulators that run as separate processes: commands, workers, replies and templates. */
@NullMarked
package io.zo.process.internal;

import org.jspecify.annotations.NullMarked;
