/**
 * Knows analytes and commodities by their names, codes, aliases and groups.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.vocabulary;

import org.jspecify.annotations.NullMarked;
