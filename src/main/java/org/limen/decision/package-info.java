/**
 * The decisions that Limen gives, as plain data with the names of its JSON. The records' accessors are public
 * interface; their constructors are not, since later releases may add components.
 */
@org.jspecify.annotations.NullMarked
package org.limen.decision;
