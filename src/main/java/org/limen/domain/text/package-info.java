/** Handles text as people type it: names compared loosely, near misses, yes and no, and digests. */
@org.jspecify.annotations.NullMarked
package org.limen.domain.text;
