/**
 * Records runs, and the steps that officers add to a consignment's story.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.app.records;

import org.jspecify.annotations.NullMarked;
