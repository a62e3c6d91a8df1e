/**
 * Carries out what users ask for, once for the command line, the desk and the Java API.
 *
 * <p>A {@link org.limen.app.DecisionRequest} gathers the options of a run. Each service is one use case or a few
 * related ones.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.app;

import org.jspecify.annotations.NullMarked;
