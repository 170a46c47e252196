/** The one rule for "converged": a test at the answer that relies on no plugin. */
@NullMarked
package io.zo.core.internal.confirmation;

import org.jspecify.annotations.NullMarked;
