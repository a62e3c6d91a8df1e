package org.limen.decision;

/** A rule that fired, and the text on which it rests. */
public record Citation(String name, String source) {}
