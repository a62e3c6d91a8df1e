/**
 * Reads the sampling plan by which lots are judged.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.input.plans;

import org.jspecify.annotations.NullMarked;
