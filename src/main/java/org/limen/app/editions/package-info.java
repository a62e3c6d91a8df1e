/**
 * Puts a new edition of a market's limits in force, and says what it would change.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.editions;
