/** Stand-ins for zo-core, which the plugin modules cannot see. */
@NullMarked
package io.zo.testing.internal;

import org.jspecify.annotations.NullMarked;
