/** How many seeds to draw, and how far earlier ones still count. */
@NullMarked
package io.zo.auto.internal.sampling;

import org.jspecify.annotations.NullMarked;
