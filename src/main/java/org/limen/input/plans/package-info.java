/**
 * Reads the sampling plan by which lots are judged.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.plans;
