/** Decides the same results under several packs, and says where and why they differ. */
@org.jspecify.annotations.NullMarked
package org.limen.engine.compare;
