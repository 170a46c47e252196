/** The JVM's end of the Python package: one run, driven over standard input and output. */
@NullMarked
package io.zo.cli.bridge;

import org.jspecify.annotations.NullMarked;
