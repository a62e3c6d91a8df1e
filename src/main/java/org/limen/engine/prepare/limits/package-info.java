/**
 * Chooses each result's limit: its row's, the table's or the pack's default.
 * {@link org.limen.engine.prepare.limits.LimitResolver} leads.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.prepare.limits;
