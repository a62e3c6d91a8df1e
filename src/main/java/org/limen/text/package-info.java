/** Internal. Text as people type it: names compared loosely, near misses, yes and no, and digests. */
@NullMarked
package org.limen.text;

import org.jspecify.annotations.NullMarked;
