/** Puts a new edition of a market's limits in force, and says what it would change. */
@org.jspecify.annotations.NullMarked
package org.limen.app.editions;
