/** Reads the sampling plan by which lots are judged. */
@org.jspecify.annotations.NullMarked
package org.limen.input.plans;
