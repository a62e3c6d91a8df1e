/**
 * Reads a methods file with its quality-control data, and runs each method's procedure.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.load.methods;

import org.jspecify.annotations.NullMarked;
