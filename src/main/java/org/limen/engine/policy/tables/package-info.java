/**
 * Turns a spreadsheet decision table into DRL, with Drools' own converter.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.policy.tables;
