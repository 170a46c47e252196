/** JSON and CSV as zo stores them. */
@NullMarked
package io.zo.core.internal.text;

import org.jspecify.annotations.NullMarked;
