package org.limen.domain.results;

import org.limen.problem.Message;

/**
 * A result that does not count, because it is withdrawn, hidden or a control.
 *
 * @param evidence what says so
 */
public record SetAsideResult(LabResult row, Message evidence) {}
