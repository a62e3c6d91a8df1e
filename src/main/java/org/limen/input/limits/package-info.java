/** Reads limits, groups of commodities and residue definitions. */
@org.jspecify.annotations.NullMarked
package org.limen.input.limits;
