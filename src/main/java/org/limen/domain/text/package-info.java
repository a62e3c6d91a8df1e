/**
 * Handles text as people type it: names compared loosely, near misses, yes and no, and digests.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.domain.text;

import org.jspecify.annotations.NullMarked;
