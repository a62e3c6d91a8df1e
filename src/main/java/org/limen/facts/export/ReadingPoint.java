package org.limen.facts.export;

import org.limen.problem.Message;

/**
 * Something in a report that Limen did not read, or read only on someone's word.
 *
 * @param key the same for each of the sender's files that a confirmation of it serves
 */
public record ReadingPoint(String key, PointKind kind, String report, Message text, boolean confirmed)
        implements ExportFact {}
