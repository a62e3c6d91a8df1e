package org.limen.facts.export;

/** An officer has approved the consignment as it stands. There is one for each such officer. */
public record OfficersApproval(String officer, String reason) implements ExportFact {}
