package org.limen.facts.export;

/** One of the consignment's samples, on which a certificate of another lot rests that was not withdrawn. */
public record SampleInUse(String sample, String lot, String certificate) implements ExportFact {}
