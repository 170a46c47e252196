/**
 * The one map between the user's variables and the solver's, and all that keeps points in bounds.
 */
@NullMarked
package io.zo.core.internal.space;

import org.jspecify.annotations.NullMarked;
