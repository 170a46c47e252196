/** The checks that {@code auto} makes before a run ends. */
@NullMarked
package io.zo.auto.internal.stopping;

import org.jspecify.annotations.NullMarked;
