/** Numbers, durations, names and text files as users read and write them. */
@NullMarked
package io.zo.text.internal;

import org.jspecify.annotations.NullMarked;
