/** Gives the facts about each analyte across a lot's samples: counts, the mean and its U. */
@org.jspecify.annotations.NullMarked
package org.limen.engine.lots;
