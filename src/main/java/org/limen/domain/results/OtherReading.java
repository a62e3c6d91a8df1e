package org.limen.domain.results;

/**
 * Another way to read a row.
 *
 * @param family the same number for the same way of reading, whichever row it is applied to
 * @param ofAColumn whether it reads a column that is otherwise unread, rather than a cell in another way
 * @param text what is open, with the cure
 * @param summary the other reading in a few words
 */
public record OtherReading(int family, boolean ofAColumn, String text, String summary, LabResult row) {}
