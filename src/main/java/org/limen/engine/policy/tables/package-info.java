/**
 * Turns a spreadsheet decision table into DRL, with Drools' own converter.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.engine.policy.tables;

import org.jspecify.annotations.NullMarked;
