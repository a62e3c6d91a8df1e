/**
 * Runs a job on all cores, with output in a fixed order. A {@link org.limen.engine.run.JobLoader} opens it as a
 * {@link org.limen.engine.run.Run}, which feeds a {@link org.limen.engine.run.Report}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.run;
