/**
 * Turns a spreadsheet decision table into DRL, with Drools' own converter.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.policy.tables;

import org.jspecify.annotations.NullMarked;
