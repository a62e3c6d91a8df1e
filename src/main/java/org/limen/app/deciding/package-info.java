/**
 * Decides a file, for one market or for several. A {@link org.limen.app.deciding.DecisionRequest} gathers the options
 * of a run.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.deciding;
