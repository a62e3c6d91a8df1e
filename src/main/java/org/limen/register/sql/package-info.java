/**
 * Connections and transactions, on SQLite or PostgreSQL. {@link org.limen.register.sql.Database} runs the statements,
 * which are the same on both; {@link org.limen.register.sql.Dialect} has the few that differ.
 */
@org.jspecify.annotations.NullMarked
package org.limen.register.sql;
