/**
 * What a checklist's rules see beside the declared consignment. Each fact is plain data, which a register stores under
 * these names. A day is written YYYY-MM-DD, and a text that does not apply is empty.
 */
@org.jspecify.annotations.NullMarked
package org.limen.facts.export;
