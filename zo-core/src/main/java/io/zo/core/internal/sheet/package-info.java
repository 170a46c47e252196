/** The CSV of ask and tell: calls as zo writes them, and results as people save them. */
@NullMarked
package io.zo.core.internal.sheet;

import org.jspecify.annotations.NullMarked;
