/**
 * Decides the same results under several packs, and says where and why they differ.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.engine.compare;

import org.jspecify.annotations.NullMarked;
