/**
 * What Limen is about, with no input, output or clock: quantities, names, limits, results and their statistics.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.domain;

import org.jspecify.annotations.NullMarked;
