/** What a problem states, read and checked: its limits and its kinds of variable. */
@NullMarked
package io.zo.text.internal.statement;

import org.jspecify.annotations.NullMarked;
