/**
 * Reads a methods file with its quality-control data, and runs each method's procedure.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.input.methods;

import org.jspecify.annotations.NullMarked;
