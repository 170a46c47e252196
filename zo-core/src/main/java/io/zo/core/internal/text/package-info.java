/** zo's JSON and CSV, and its estimates in words. */
@NullMarked
package io.zo.core.internal.text;

import org.jspecify.annotations.NullMarked;
