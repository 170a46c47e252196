/** The one way to the objective: counting, limits, seeds, retries and threads. */
@NullMarked
package io.zo.core.internal.evaluation;

import org.jspecify.annotations.NullMarked;
