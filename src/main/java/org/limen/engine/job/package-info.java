/**
 * Says what is to be decided: a {@link org.limen.engine.job.Job} names the files and options, and a
 * {@link org.limen.engine.job.Market} supplies a pack with its tables.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.job;
