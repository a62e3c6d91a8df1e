/**
 * Reads limits, groups of commodities and residue definitions.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.limits;
