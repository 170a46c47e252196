/** What several of zo's own modules share. It is not API, and may change in any release. */
@NullMarked
package io.zo.api.internal;

import org.jspecify.annotations.NullMarked;
