/** What the parts of {@code auto} share. It names none of them. */
@NullMarked
package io.zo.auto.internal;

import org.jspecify.annotations.NullMarked;
