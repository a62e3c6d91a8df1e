/**
 * Internal. Decisions, estimates and plans as people and programs read them.
 *
 * <p>{@link org.limen.report.Format} starts a report of decisions in any form; all but the page stream. The pages are
 * templates in {@code src/main/jte}, which escape every text by its place. {@link org.limen.report.Attestation} is the
 * only way to a certificate.
 */
@NullMarked
package org.limen.report;

import org.jspecify.annotations.NullMarked;
