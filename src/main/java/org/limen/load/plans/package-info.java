/**
 * Reads the sampling plan by which lots are judged.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.load.plans;

import org.jspecify.annotations.NullMarked;
