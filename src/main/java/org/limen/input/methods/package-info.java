/** Reads a methods file with its quality-control data, and runs each method's procedure. */
@org.jspecify.annotations.NullMarked
package org.limen.input.methods;
