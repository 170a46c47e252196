/** What the sample paths are like: their noise, their scale, and where they are not smooth. */
@NullMarked
package io.zo.auto.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
