/**
 * Decides stored runs again: as they were, to show that they hold, or under a draft pack.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.app.replay;

import org.jspecify.annotations.NullMarked;
