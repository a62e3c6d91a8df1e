/**
 * Reads limits, groups of commodities and residue definitions.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.input.limits;

import org.jspecify.annotations.NullMarked;
