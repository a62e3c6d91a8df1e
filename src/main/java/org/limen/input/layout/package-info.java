/**
 * Holds what users say about how their tables are read: the {@link org.limen.input.layout.ReadOptions} of a run, a
 * sender's {@link org.limen.input.layout.Layout}, and both merged as {@link org.limen.input.layout.TableOptions}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.layout;
