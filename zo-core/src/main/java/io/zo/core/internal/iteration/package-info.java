/** The iteration that every recipe shares. */
@NullMarked
package io.zo.core.internal.iteration;

import org.jspecify.annotations.NullMarked;
