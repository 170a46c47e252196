/** Poses a problem afresh for each run, so that no solver can learn it. Begin at {@code Pose}. */
@NullMarked
package io.zo.bench.internal.pose;

import org.jspecify.annotations.NullMarked;
