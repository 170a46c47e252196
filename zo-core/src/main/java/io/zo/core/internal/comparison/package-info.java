/** Repeated runs, and comparisons of points on common seeds. */
@NullMarked
package io.zo.core.internal.comparison;

import org.jspecify.annotations.NullMarked;
