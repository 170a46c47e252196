/** What the calls of a run say about the optimum near its answer. Nothing here makes a call. */
@NullMarked
package io.zo.core.internal.inference;

import org.jspecify.annotations.NullMarked;
