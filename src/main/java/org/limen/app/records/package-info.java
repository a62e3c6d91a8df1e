/**
 * Records runs, and the steps that officers add to a consignment's story.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.records;
