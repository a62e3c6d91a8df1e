/** Putting what is known of a declared consignment to a checklist's rules. */
@org.jspecify.annotations.NullMarked
package org.limen.engine.checklist;
