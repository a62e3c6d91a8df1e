/**
 * Decides stored runs again: as they were, to show that they hold, or under a draft pack.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.replay;
