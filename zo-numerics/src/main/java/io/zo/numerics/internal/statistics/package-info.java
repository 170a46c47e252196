/** Means, their errors, and order statistics. */
@NullMarked
package io.zo.numerics.internal.statistics;

import org.jspecify.annotations.NullMarked;
