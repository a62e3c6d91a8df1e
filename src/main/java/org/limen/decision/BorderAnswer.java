package org.limen.decision;

/** What a market's own pack makes of a sample or lot, beside the exporter's answer. */
public record BorderAnswer(String action, boolean cleared) {}
