/**
 * Weighs what the rows leave open, by deciding every reading.
 *
 * <p>Wherever preparing facts meets two readings, it asks an {@link org.limen.engine.doubts.Interpretation} which to
 * follow, and so raises a doubt. {@link org.limen.engine.doubts.DoubtWeigher} then has the rows decided under every
 * other interpretation, and compares the {@link org.limen.engine.doubts.Trial}. Rows that raise no doubt never come
 * here.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.doubts;
