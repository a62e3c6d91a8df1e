/** Turns a spreadsheet decision table into DRL, with Drools' own converter. */
@org.jspecify.annotations.NullMarked
package org.limen.engine.policy.tables;
